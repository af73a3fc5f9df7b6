import { REGISTRY_KEY, WEF_FOLDER } from "./install-scripts";
import { download, picture, type Wording } from "./wording";

const EXAMPLE = `<code>=TR.PTR(6800; 40; "Tr24x5")</code>`;

export const de: Wording = {
  name: "Deutsch",
  installTitle: "Spindlesheet in Excel installieren",

  start: `<p>Spindlesheet ist ein Excel-Add-In zur Auslegung von Gewindetrieben: Trapezgewindetriebe, Kugelgewindetriebe, Hubgetriebe und ihre Motoren.
Es bietet fertige Auslegungsblätter und Funktionen für Ihre eigenen Blätter. Ihre Auslegungen bleiben auf Ihrem Rechner.</p>
<p><a class="button" href="workbench/index.html">Workbench ausprobieren</a> <a class="button" href="install.de.html">In Excel installieren</a></p>
<p>Die Workbench ist eine Tabellenkalkulation im Browser mit denselben Funktionen. Sie müssen dafür nichts installieren.</p>
${picture("Das Auslegungsblatt eines Hubs und der Aufgabenbereich in der Workbench")}
<p>Sie können auch eine Formel eingeben. In Excel ergibt ${EXAMPLE} den Wert 5,03. Das ist die Flächenpressung in N/mm² in einer 40 mm langen Mutter unter 6800 N.</p>
<p><a href="help/de.html">Die Hilfe</a> beschreibt jede Funktion. <a href="guide/index.html" hreflang="en">Die englische Anleitung</a> führt Schritt für Schritt durch eine Auslegung.</p>
<p>Spindlesheet ersetzt keine fachliche Prüfung. Lesen Sie daher, <a href="guide/limits.html" hreflang="en">was nicht geprüft wird</a>. Es ist unter der <a href="LICENSE.txt">MIT-Lizenz</a> frei nutzbar.</p>`,

  install: (
    address,
  ) => `<nav><a href="index.de.html">Startseite</a> <a href="#windows">Windows</a> <a href="#mac">Mac</a> <a href="#web">Web</a> <a href="#administrator">Administration</a></nav>
<p>Sie brauchen Excel aus Microsoft 365, Office 2021 oder Office 2024 oder Excel im Web. Excel lädt das Add-In von dieser Website und muss sie daher erreichen.
Die Skripte brauchen keine Administratorrechte, und Sie können sie vorher in einem Texteditor lesen. Ihre Meldungen sind englisch.</p>
<p>Die Schritte folgen der Dokumentation und den Werkzeugen von Microsoft. In Excel sind sie nicht erprobt, und die Menüs können etwas anders heißen. Schließen Sie daher mit der <a href="#check">Probe</a> ab.</p>
<h2 id="windows">Windows</h2>
<ol>
<li>Laden Sie ${download("install-windows.cmd")} herunter, und starten Sie die Datei per Doppelklick. Browser und Windows fragen vielleicht, ob Sie ihr vertrauen.</li>
<li>Starten Sie Excel neu. Wählen Sie Start &gt; Add-Ins und dann Spindlesheet.</li>
</ol>
<p>Das Skript speichert das Manifest in <code>%LOCALAPPDATA%\\Spindlesheet</code>. Diese kleine Datei sagt Excel, wo die Website liegt.
Außerdem setzt es einen Wert unter <code>${REGISTRY_KEY}</code>. ${download("remove-windows.cmd")} macht beides rückgängig.</p>
<p>Ein Firmennetz kann den Download des Skripts verhindern. Speichern Sie dann <a href="manifest.xml" download>das Manifest</a> im selben Ordner wie das Skript, und starten Sie das Skript noch einmal.</p>
<h2 id="mac">Mac</h2>
<ol>
<li>Laden Sie ${download("install-mac.sh")} herunter.</li>
<li>Öffnen Sie das Terminal, und geben Sie <code>sh ~/Downloads/install-mac.sh</code> ein. Erlauben Sie dem Terminal den Zugriff auf Daten anderer Apps, falls macOS fragt.</li>
<li>Starten Sie Excel neu. Wählen Sie Start &gt; Add-Ins und dann Spindlesheet.</li>
</ol>
<p>Das Skript speichert eine Datei in <code>~/${WEF_FOLDER}</code>. Um sie zu entfernen, führen Sie ${download("remove-mac.sh")} auf dieselbe Weise aus.</p>
<h2 id="web">Excel im Web</h2>
<ol>
<li>Laden Sie ${download("manifest.xml")} herunter.</li>
<li>Öffnen Sie eine Arbeitsmappe. Wählen Sie Start &gt; Add-Ins &gt; Weitere Add-Ins &gt; Meine Add-Ins &gt; Mein Add-In hochladen, und laden Sie die Datei hoch.</li>
</ol>
<p>Der Browser merkt sich das Add-In, bis Sie seine Daten löschen.</p>
<h2 id="administrator">Für die Administration</h2>
<p>Diesen Weg unterstützt Microsoft für Firmen. Die Benutzer brauchen ein Geschäftskonto mit einem Postfach in Exchange Online.</p>
<ol>
<li>Erproben Sie das Add-In auf einem Rechner, und entfernen Sie es dort wieder. Zwei Kopien würden dieselben Funktionsnamen beanspruchen.</li>
<li>Öffnen Sie im Microsoft 365 Admin Center Einstellungen &gt; Integrierte Apps &gt; Benutzerdefinierte Apps hochladen.</li>
<li>Wählen Sie den Typ Office-Add-In, und geben Sie den Link <code>${address}/manifest.xml</code> an.</li>
<li>Weisen Sie Benutzer oder Gruppen zu, und erlauben Sie das Lesen und Schreiben der Arbeitsmappe. Bis das Add-In alle erreicht, kann ein Tag oder mehr vergehen.</li>
</ol>
<h2 id="check">Die Probe</h2>
<ol>
<li>Geben Sie ${EXAMPLE} in eine Zelle ein. Sie sollte 5,03 zeigen.</li>
<li>Klicken Sie auf der Registerkarte Start auf Spindlesheet und dann im Aufgabenbereich unter Hilfe auf Selbsttest. Schlägt ein Schritt fehl, kopieren Sie das Ergebnis in eine Fehlermeldung.</li>
</ol>
<p>Öffnet sich eine Arbeitsmappe mit <code>#NAME?</code> in den Zellen, wählen Sie Spindlesheet unter Start &gt; Add-Ins erneut aus.</p>`,
};
