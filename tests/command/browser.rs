//! Pages as Chromium shows them: on a phone, on A4 paper and on a desktop.

use serde_json::{Value, json};

use crate::support::{Folder, command, run};

/// Opens each page in a frame for each medium, and writes what it finds there as JSON.
const VIEWER: &str = r#"<!DOCTYPE html><meta charset="utf-8"><body><script>
// A4 is 688 px wide between margins of 14 mm.
const media = [["phone", 390], ["paper", 688], ["desktop", 1200]];
const frames = PAGES.flatMap(src => media.map(([name, width]) =>
  document.body.appendChild(Object.assign(document.createElement("iframe"), { src, name, width }))));

function applyPrintRules(page) {
  const swap = type => type == "print" ? "screen" : "print";
  for (const rule of [...page.styleSheets].flatMap(sheet => [...sheet.cssRules])) {
    if (rule.media) rule.media.mediaText = rule.media.mediaText.replace(/print|screen/g, swap);
  }
}

// Whether it sticks out of the page or of its picture, or its contents stick out of it.
function overflows(element) {
  const picture = element.ownerSVGElement;
  const box = element.getBoundingClientRect();
  const frame = (picture ?? element.ownerDocument.documentElement).getBoundingClientRect();
  const sticksOut = box.width > 0 && (box.left < frame.left - 1 || box.right > frame.right + 1);
  const isBlock = !picture && element.clientWidth > 0;
  return sticksOut || isBlock && element.scrollWidth > element.clientWidth + 1;
}

onload = () => document.body.textContent = JSON.stringify(frames.map(frame => {
  const page = frame.contentDocument;
  if (frame.name == "paper") applyPrintRules(page);
  const all = selector => [...page.querySelectorAll(selector)];
  const texts = selector => all(selector).map(element => element.innerText);
  const start = element => element.outerHTML.slice(0, 120);
  return {
    src: frame.getAttribute("src"), medium: frame.name,
    language: page.documentElement.lang, text: page.body.innerText,
    overflowing: all("body, body *").filter(overflows).map(start),
    ...(PROBE),
  };
})).replace(/[<>&\u00a0]/g, c => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
</script>"#;

/// What the browser finds on one page: its `language`, its `text`, and the fields of the probe.
pub struct Views {
    pub phone: Value,
    pub paper: Value,
    pub desktop: Value,
}

/// Opens `pages`, which are relative to `folder`. `probe` is a JavaScript object, which may use
/// `page`, `all(selector)` and `texts(selector)`.
pub fn view(folder: &Folder, pages: &[impl AsRef<str>], probe: &str) -> Vec<Views> {
    let names = json!(Vec::from_iter(pages.iter().map(AsRef::as_ref)));
    let viewer = VIEWER.replace("PROBE", probe).replace("PAGES", &names.to_string());
    let profile = tempfile::tempdir().unwrap();
    let mut chromium = command("chromium", &["--headless", "--dump-dom", "--disable-gpu"]);
    chromium.args(["--allow-file-access-from-files", "--no-first-run", "--disable-sync"]);
    chromium.args(["--disable-background-networking", "--disable-component-update"]);
    chromium.args(["--disable-quic", &format!("--user-data-dir={}", profile.path().display())]);
    // A phone's scroll bars take no room.
    chromium.arg("--hide-scrollbars");
    // In the C locale it loses a path that is not in ASCII.
    chromium.env("LC_ALL", "C.UTF-8");
    // It does not start as root with its sandbox.
    chromium.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    chromium.arg(folder.write("viewer.html", viewer));

    let dom = run(chromium, "").ok();
    let body = dom.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    let found: Vec<Value> =
        serde_json::from_str(body.unwrap().0).unwrap_or_else(|_| panic!("{dom}"));
    assert_eq!(found.len(), 3 * pages.len());
    let views = found.as_chunks().0.iter().cloned();
    views.map(|[phone, paper, desktop]| Views { phone, paper, desktop }).collect()
}

impl Views {
    pub fn all(&self) -> [&Value; 3] {
        [&self.phone, &self.paper, &self.desktop]
    }

    /// Fails if anything is cut off, scrolls sideways or runs into its neighbour.
    #[track_caller]
    pub fn assert_nothing_overflows(&self) {
        for view in self.all() {
            assert_eq!(view["overflowing"], json!([]), "{} on {}", view["src"], view["medium"]);
        }
    }
}

#[test]
fn overflow_is_seen_on_the_medium_where_it_happens() {
    if !crate::support::is_installed("chromium") {
        return;
    }
    let folder = Folder::new();
    folder.write("scrolls.html", "<!DOCTYPE html><div style='overflow: auto'><hr width=500></div>");
    folder.write(
        "print.html",
        "<!DOCTYPE html><style>@media print { hr { width: 20cm } }</style><hr>",
    );
    let views = view(&folder, &["scrolls.html", "print.html"], "{}");
    let overflows = |views: &Views| views.all().map(|view| view["overflowing"] != json!([]));
    assert_eq!(overflows(&views[0]), [true, false, false]);
    assert_eq!(overflows(&views[1]), [false, true, false]);
}
