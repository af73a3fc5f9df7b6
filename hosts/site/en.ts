import { REGISTRY_KEY, WEF_FOLDER } from "./install-scripts";
import { download, picture, type Wording } from "./wording";

const EXAMPLE = `<code>=TR.PTR(6800, 40, "Tr24x5")</code>`;

export const en: Wording = {
  name: "English",
  installTitle: "Install Spindlesheet in Excel",

  start: `<p>Spindlesheet is an Excel add-in that sizes screw drives: trapezoidal screws, ball screws, screw jacks and their motors.
It gives you design sheets that are ready to fill in, and functions for your own sheets. Your designs stay on your computer.</p>
<p><a class="button" href="workbench/index.html">Try the workbench</a> <a class="button" href="install.html">Install in Excel</a></p>
<p>The workbench is a spreadsheet in your browser with the same functions, and there is nothing to install.</p>
${picture("A lift's design sheet and the task pane in the workbench")}
<p>You can also type a formula. ${EXAMPLE} gives 5.03, which is the pressure in N/mm² on the thread of a nut 40 mm long under a load of 6800 N.</p>
<p><a href="guide/index.html">The guide</a> takes you through a design step by step, and <a href="help/index.html">the help</a> describes every function.</p>
<p>Spindlesheet does not replace an engineer's review, so read <a href="guide/limits.html">what is not checked</a>. It is free under the <a href="LICENSE.txt">MIT licence</a>.</p>`,

  install: (
    address,
  ) => `<nav><a href="index.html">Start page</a> <a href="#windows">Windows</a> <a href="#mac">Mac</a> <a href="#web">Web</a> <a href="#administrator">Administrator</a></nav>
<p>You need Excel from Microsoft 365, Office 2021 or Office 2024, or Excel on the web. Excel loads the add-in from this site, so it must be able to reach it.
The scripts need no administrator's rights, and you can read them in a text editor first.</p>
<p>These steps follow Microsoft's documentation and tools. They have not been tried in Excel, so please finish with the <a href="#check">check</a>.</p>
<h2 id="windows">Windows</h2>
<ol>
<li>Download ${download("install-windows.cmd")} and double-click it. Your browser and Windows may ask whether you trust the file.</li>
<li>Restart Excel. Choose Home &gt; Add-ins, and then Spindlesheet.</li>
</ol>
<p>The script saves the manifest, a small file that tells Excel where this site is, in <code>%LOCALAPPDATA%\\Spindlesheet</code>.
It also sets one value under <code>${REGISTRY_KEY}</code>. To undo both, run ${download("remove-windows.cmd")}.</p>
<p>An office's network may stop the script's download. In that case, save <a href="manifest.xml" download>the manifest</a> in the same folder as the script, and run the script again.</p>
<h2 id="mac">Mac</h2>
<ol>
<li>Download ${download("install-mac.sh")}.</li>
<li>Open Terminal and enter <code>sh ~/Downloads/install-mac.sh</code>. If macOS asks, let Terminal reach the data of other apps.</li>
<li>Restart Excel. Choose Home &gt; Add-ins, and then Spindlesheet.</li>
</ol>
<p>The script saves one file in <code>~/${WEF_FOLDER}</code>. To remove it, run ${download("remove-mac.sh")} in the same way.</p>
<h2 id="web">Excel on the web</h2>
<ol>
<li>Download ${download("manifest.xml")}.</li>
<li>Open a workbook. Choose Home &gt; Add-ins &gt; More Add-ins &gt; My Add-ins &gt; Upload My Add-in, and upload the file.</li>
</ol>
<p>The browser remembers the add-in until you clear its data.</p>
<h2 id="administrator">For an administrator</h2>
<p>This is the way that Microsoft supports for an office. Users need a work account with an Exchange Online mailbox.</p>
<ol>
<li>Try the add-in on one computer, and then remove it there. Two copies would claim the same function names.</li>
<li>In the Microsoft 365 admin center, open Settings &gt; Integrated apps &gt; Upload custom apps.</li>
<li>Choose the type Office Add-in, and give the link <code>${address}/manifest.xml</code>.</li>
<li>Assign users or groups, and accept the permission to read and write the workbook. The add-in can take a day or more to reach everyone.</li>
</ol>
<h2 id="check">Check that it works</h2>
<ol>
<li>Type ${EXAMPLE} into a cell. It should show 5.03. If your Excel separates arguments with semicolons, type those in place of the commas.</li>
<li>Press Spindlesheet on the Home tab, and then Self-test on the pane's Help tab. If a step fails, copy the result into a bug report.</li>
</ol>
<p>If a workbook opens with <code>#NAME?</code> in its cells, choose Spindlesheet again under Home &gt; Add-ins.</p>`,
};
