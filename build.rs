//! Renders the Markdown in lesson/ as HTML, for `robot lesson`.
//!
//! This is not done at run time, because the parser's table of entities would more than double the
//! relocations that every start of the solver waits for.

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "cli")]
    lesson::render_all()?;
    Ok(())
}

#[cfg(feature = "cli")]
mod lesson {
    use std::path::PathBuf;
    use std::{env, fs, io};

    use pulldown_cmark::{Event, Options, Parser, html};

    pub fn render_all() -> io::Result<()> {
        let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
        for text in ["problem", "hints", "editorial", "example"] {
            for language in ["", ".zh-CN"] {
                let source = format!("lesson/{text}{language}.md");
                println!("cargo::rerun-if-changed={source}");
                let page = render(&fs::read_to_string(source)?);
                fs::write(folder.join(format!("{text}{language}.html")), page)?;
            }
        }
        Ok(())
    }

    fn render(markdown: &str) -> String {
        let events = Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES);
        let events = events.map(|event| match event {
            Event::InlineMath(tex) => {
                Event::InlineHtml(format!("<span class=\"math\">{}</span>", formula(&tex)).into())
            }
            other => other,
        });
        let mut page = String::new();
        html::push_html(&mut page, events);
        page
    }

    /// Sets the little TeX that the texts use. Plain HTML, unlike MathML, needs neither a recent
    /// browser nor a font for mathematics.
    fn formula(mut tex: &str) -> String {
        let mut html = String::new();
        while !tex.is_empty() {
            html += &atom(&mut tex);
        }
        html
    }

    /// Takes one character, command, index or group from the start of `tex`.
    fn atom(tex: &mut &str) -> String {
        let mut characters = tex.chars();
        let first = characters.next().expect("an index follows each _ and ^");
        *tex = characters.as_str();
        match first {
            '_' => format!("<sub>{}</sub>", atom(tex)),
            '^' => format!("<sup>{}</sup>", atom(tex)),
            '{' => {
                let (group, rest) = tex.split_once('}').expect("each group is closed");
                *tex = rest;
                formula(group)
            }
            '\\' => {
                let rest = tex.trim_start_matches(char::is_alphabetic);
                let command = &tex[..tex.len() - rest.len()];
                *tex = rest;
                symbol(command).into()
            }
            '<' => "&lt;".into(),
            '-' => "−".into(),
            letter if letter.is_alphabetic() => format!("<i>{letter}</i>"),
            other => other.into(),
        }
    }

    fn symbol(command: &str) -> &'static str {
        match command {
            "le" => "≤",
            "ge" => "≥",
            "times" => "×",
            "ldots" => "…",
            "cdots" => "⋯",
            "log" => "log",
            _ => panic!("a formula in lesson/ uses \\{command}, which build.rs does not know"),
        }
    }
}
