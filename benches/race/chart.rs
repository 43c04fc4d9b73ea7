//! The race as a bar chart.

/// The entrants shown, by their place in the times, with their names and colours.
const BARS: [(usize, &str, &str); 4] = [
    (2, "I/O floor", "#86efac"),
    (0, "robot", "#1d4ed8"),
    (1, "C++ baseline", "#9ca3af"),
    (3, "petgraph", "#fbbf24"),
];

pub fn svg(results: &[(&str, [f64; 5])]) -> String {
    let longest =
        results.iter().flat_map(|(_, times)| BARS.map(|bar| times[bar.0])).fold(0.0, f64::max);
    let height = 64 + 62 * results.len();
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"680\" height=\"{height}\" font-family=\"sans-serif\" font-size=\"11\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n\
         <text x=\"12\" y=\"22\" font-size=\"14\">Milliseconds for the whole process (shorter is faster)</text>\n"
    );
    let bar = |x: usize, y: usize, width: f64, colour: &str, label: &str| {
        let (label_x, label_y) = (x as f64 + width + 4.0, y + 10);
        format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width:.1}\" height=\"11\" fill=\"{colour}\"/><text x=\"{label_x:.1}\" y=\"{label_y}\">{label}</text>\n"
        )
    };
    for (place, (entrant, name, colour)) in BARS.into_iter().enumerate() {
        text += &bar(90 + 120 * place, 34, 11.0, colour, name);
        for (row, (_, times)) in results.iter().enumerate() {
            text += &bar(
                90,
                60 + 62 * row + 13 * place,
                540.0 * times[entrant] / longest,
                colour,
                &format!("{:.0}", times[entrant]),
            );
        }
    }
    for (row, (name, _)) in results.iter().enumerate() {
        text += &format!(
            "<text x=\"82\" y=\"{}\" font-size=\"13\" text-anchor=\"end\">{name}</text>\n",
            90 + 62 * row
        );
    }
    text + "</svg>\n"
}
