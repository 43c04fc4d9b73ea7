//! The command's modules form layers, in the order in which its main.rs declares them.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|it| it == "rs")).collect()
}

#[test]
fn no_layer_uses_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/robot");
    let main = fs::read_to_string(root.join("main.rs")).unwrap();
    let layers =
        Vec::from_iter(main.lines().filter_map(|it| it.strip_prefix("mod ")?.strip_suffix(';')));
    assert_eq!((layers[0], layers[layers.len() - 1]), ("base", "cli"));
    for (index, layer) in layers.iter().enumerate() {
        for path in sources(&root.join(layer)) {
            let source = fs::read_to_string(&path).unwrap();
            // A grouped import would hide a layer's name from this test.
            assert!(!source.contains("crate::{"), "{}", path.display());
            for later in &layers[index + 1..] {
                let is_used = source.contains(&format!("crate::{later}"));
                assert!(!is_used, "{} uses {later}", path.display());
            }
        }
    }
}
