// Opens the pages that browser.sh made, as they are, and uses them as a reader would.
"use strict";

const results = document.getElementById("results");
const HOSTILE = "<script>window.hit=1</script>";

function check(what, actual, wanted) {
  if (JSON.stringify(actual) !== JSON.stringify(wanted)) {
    results.append(`FAILED ${what}: ${JSON.stringify(actual)}\n`);
  }
}

async function open(url, width = 1280) {
  const frame = Object.assign(document.createElement("iframe"), { src: url, width, height: 800 });
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  const page = frame.contentDocument;
  check(`${url} runs no name`, frame.contentWindow.hit ?? null, null);
  check(`${url} has one script and no image`, [page.scripts.length, page.images.length], [1, 0]);
  check(`${url} fetches nothing`, frame.contentWindow.performance.getEntriesByType("resource").length, 0);
  check(`${url} fits its window`, page.documentElement.scrollWidth <= width, true);
  const inner = [...page.querySelectorAll('a[href^="#"]')];
  check(`${url} has no dead anchor`, inner.filter((a) => !page.getElementById(a.hash.slice(1))).map(String), []);
  return page;
}

function checkDriverTable(table) {
  const shown = () => [...table.querySelectorAll("tbody tr")].filter((row) => row.offsetHeight > 0).map((row) => row.cells[0].textContent);
  const press = (text) => [...table.querySelectorAll("button")].find((button) => button.textContent.startsWith(text)).click();
  const search = (text) => {
    const input = table.querySelector("input");
    input.value = text;
    input.dispatchEvent(new Event("input"));
    return shown();
  };
  check("the worst come first", shown().slice(0, 2), [HOSTILE, "Łukasz"]);
  check("a long table is cut", shown().length, 25);
  press("Show all");
  check("and can be shown whole", shown().length, 32);
  press("Driving");
  check("numbers sort downwards", shown().slice(2, 4), ["D30", "D29"]);
  press("Driving");
  check("and then upwards", shown().slice(0, 2), ["D1", "D2"]);
  press("Driver");
  check("names sort by their numbers", shown().slice(9, 11), ["D9", "D10"]);
  check("a search ignores case and accents", search("LUKASZ"), ["Łukasz"]);
  check("a search may find nothing", search("nobody"), []);
  search("");
  press("Possible (");
  check("a chip filters", shown(), ["Łukasz"]);
}

async function main() {
  const fleet = await open("report/index.html");
  const hostile = fleet.querySelector("#drivers tbody a").href;
  checkDriverTable(fleet.getElementById("drivers"));
  const driver = await open(hostile, 400);
  check("a name stays text", driver.querySelector("h1").textContent, HOSTILE);
  const [bar, plot] = ["#days .driving[data-tip]", "#days .plot"].map((part) => driver.querySelector(part).getBoundingClientRect());
  check("driving is drawn where it was", [bar.left, bar.right].map((x) => Math.round((48 * (x - plot.left)) / plot.width) / 2), [6, 12.5]);
  check("a finding is marked on its day", driver.querySelectorAll("#days .lanes a.bad").length > 0, true);
  const findings = await open("report/findings.html");
  const gap = await open(findings.querySelector('#gaps a[href*="#gap"]').href);
  check("a link leads to its gap", gap.querySelector("details:target").open, true);
  await open("report/vehicles.html");
  await open("report/data.html", 400);
  results.append("all checks ran\n");
}

main().catch((error) => results.append(`FAILED ${error}\n`));
