//! A scene in Graphviz's language.

use super::{Paint, Scene};

pub fn dot(scene: &Scene) -> String {
    let caption = scene.caption.join("\\l").replace('"', "\\\"");
    let mut text = format!(
        "digraph route {{\n  graph [label=\"{caption}\\l\", labelloc=t, labeljust=l, fontname=Helvetica, nodesep=0.5];\n  \
         node [shape=box, fontname=Helvetica];\n  edge [fontname=Helvetica, fontsize=11];\n"
    );
    for (index, place) in scene.places.iter().enumerate() {
        let (label, fill) = (place.lines.join("\\n"), place.paint.fill);
        text += &format!(
            "  n{index} [label=\"{label}\", fillcolor=\"{fill}\", {}];\n",
            stroke(place.paint, "rounded,filled,")
        );
    }
    for arrow in &scene.arrows {
        // A table gives the label a ground of its own, so that no line runs through the text.
        let (lines, fill) = (arrow.label.lines.join("<br/>"), arrow.label.paint.fill);
        let label = format!(
            "<table border=\"0\" cellspacing=\"7\"><tr><td bgcolor=\"{fill}\">{lines}</td></tr></table>"
        );
        text += &format!(
            "  n{} -> n{} [label=<{label}>, {}];\n",
            arrow.from,
            arrow.to,
            stroke(arrow.label.paint, "")
        );
    }
    text + "}\n"
}

fn stroke(paint: Paint, styles: &str) -> String {
    let (dash, width) =
        (if paint.dashed { "dashed" } else { "solid" }, if paint.bold { 2.5 } else { 1.0 });
    format!(
        "color=\"{}\", fontcolor=\"{}\", penwidth={width}, style=\"{styles}{dash}\"",
        paint.line, paint.text
    )
}
