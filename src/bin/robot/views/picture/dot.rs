//! A scene in Graphviz's language.

use super::paint::Paint;
use super::scene::{Arrow, Label, Scene};

pub fn dot(scene: &Scene) -> String {
    let caption = scene.caption.join("\\l").replace('"', "\\\"");
    let mut text = String::from("digraph route {\n");
    text += &format!("  graph [label=\"{caption}\\l\", labelloc=t, labeljust=l, ");
    text += "fontname=Helvetica, nodesep=0.5];\n";
    text += "  node [shape=box, fontname=Helvetica];\n";
    text += "  edge [fontname=Helvetica, fontsize=11];\n";
    for (index, intersection) in scene.intersections.iter().enumerate() {
        text += &node(index, intersection);
    }
    text.extend(scene.arrows.iter().map(edge));
    text + "}\n"
}

fn node(index: usize, label: &Label) -> String {
    let lines = label.lines.join("\\n");
    let fill = label.paint.fill;
    let stroke = stroke(label.paint, "rounded,filled,");
    format!("  n{index} [label=\"{lines}\", fillcolor=\"{fill}\", {stroke}];\n")
}

fn edge(Arrow { from, to, label }: &Arrow) -> String {
    let lines = label.lines.join("<br/>");
    // A table gives the label a background, so that no line runs through the text.
    let cell = format!("<td bgcolor=\"{}\">{lines}</td>", label.paint.fill);
    let table = format!("<table border=\"0\" cellspacing=\"7\"><tr>{cell}</tr></table>");
    format!("  n{from} -> n{to} [label=<{table}>, {}];\n", stroke(label.paint, ""))
}

fn stroke(paint: Paint, other_styles: &str) -> String {
    let Paint { line, text, .. } = paint;
    let dash = if paint.dashed { "dashed" } else { "solid" };
    let width = if paint.bold { 2.5 } else { 1.0 };
    format!(
        "color=\"{line}\", fontcolor=\"{text}\", penwidth={width}, style=\"{other_styles}{dash}\""
    )
}
