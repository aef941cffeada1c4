// Fills in the example's form in Chromium. Arguments: the page's URL, and a file for the screenshot.
const assert = require("node:assert/strict");
const { execSync } = require("node:child_process");
const { chromium } = require("playwright-core");

const [url, screenshot] = process.argv.slice(2);
const NAME = '"><script>document.title = "run"</script>';
const ABOUT = "\n</textarea>\n" + "a".repeat(187);

async function fillIn(page) {
  const input = (name) => page.locator(`form [name="${name}"]`);
  const row = (index, field) => page.locator(`.row [name$="[${field}]"]`).nth(index);
  const save = async () => (await Promise.all([page.waitForNavigation(), page.click("#save")]))[0].status();
  const messageBeside = (field) => field.locator("xpath=../strong").allTextContents();

  await page.goto(url);
  await input("name").fill(NAME);
  await input("password").fill("hunter2");
  await input("address[city]").fill("Köln");
  await input("address[postcode]").fill("007");
  await page.click("#add");
  await page.click("#add");
  await row(0, "name").fill("Rust");
  await row(0, "years").fill("3");
  await row(1, "years").fill("0");
  await input("about").fill(ABOUT);
  assert.equal(await save(), 422);
  await page.screenshot({ path: screenshot, fullPage: true });

  assert.equal(await page.title(), "Your profile");
  for (const [field, value, messages] of [
    [input("name"), NAME, ["darf höchstens 40 Zeichen haben", "darf < nicht enthalten"]],
    [input("password"), "", ["muss mindestens 8 Zeichen haben"]],
    [input("address[city]"), "Köln", []],
    [input("address[postcode]"), "007", ["hat nicht das geforderte Format"]],
    [row(0, "name"), "Rust", []],
    [row(1, "name"), "", ["muss Text enthalten"]],
    [row(1, "years"), "0", ["muss zwischen 1 und 100 liegen"]],
    [input("about"), ABOUT, []],
    [input("picture"), "", ["ist erforderlich"]],
    [input("terms"), "on", ["ist erforderlich"]],
  ]) {
    assert.deepEqual([await field.inputValue(), await messageBeside(field)], [value, messages]);
  }

  const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } });
  await input("name").fill("Ada");
  await input("password").fill("correct horse");
  await input("address[postcode]").fill("01067");
  await row(1, "name").fill("C");
  await row(1, "years").fill("20");
  await input("terms").check();
  await input("picture").setInputFiles({ name: 'mé "1".png', mimeType: "image/png", buffer: picture });
  assert.equal(await save(), 200);
  assert.equal(
    (await page.textContent("body")).trim(),
    `Ada of Köln: 2 languages, 200 characters about you, and mé _1_.png (image/png, ${picture.length} bytes)`,
  );
}

(async () => {
  const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim();
  const browser = await chromium.launch({ executablePath });
  try {
    await fillIn(await browser.newPage({ locale: "de-DE", viewport: { width: 720, height: 600 } }));
  } finally {
    await browser.close();
  }
})();
