//! Turns the README and `docs/` into the site's manual, to which the Help links.

use std::path::Path;

use anyhow::Result;
use fs_err as fs;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, html};

/// The address at which the docs' example links open while `cargo xtask serve` runs.
const LOCAL_PLAYGROUND: &str = "http://127.0.0.1:8080/";

pub fn build(root: &Path, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let template = fs::read_to_string(root.join("www/manual.html"))?;
    let write_page = |source: &Path, name: &Path| -> Result<()> {
        let markdown = fs::read_to_string(source)?;
        let title = markdown.lines().next().unwrap_or_default().trim_start_matches("# ");
        let page = template.replace("{title}", title).replace("{content}", &to_html(&markdown));
        Ok(fs::write(folder.join(name).with_extension("html"), page)?)
    };
    write_page(&root.join("README.md"), Path::new("index"))?;
    for entry in fs::read_dir(root.join("docs"))? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "md") {
            write_page(&entry.path(), Path::new(&entry.file_name()))?;
        } else {
            fs::copy(entry.path(), folder.join(entry.file_name()))?;
        }
    }
    Ok(())
}

fn to_html(markdown: &str) -> String {
    let mut events: Vec<Event<'_>> = Vec::new();
    let mut is_link_dropped = false;
    let mut heading_start = 0;
    for mut event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match &mut event {
            Event::Start(Tag::Link { dest_url, .. }) => match address_in_manual(dest_url) {
                Some(address) => *dest_url = address.into(),
                None => {
                    is_link_dropped = true;
                    continue;
                }
            },
            Event::End(TagEnd::Link) if is_link_dropped => {
                is_link_dropped = false;
                continue;
            }
            Event::Start(Tag::Heading { .. }) => heading_start = events.len(),
            Event::End(TagEnd::Heading(_)) => {
                let anchor = anchor_of(&events[heading_start..]);
                if let Event::Start(Tag::Heading { id, .. }) = &mut events[heading_start] {
                    *id = Some(anchor.into());
                }
            }
            Event::Html(markup) => *markup = markup.replace("src=\"docs/", "src=\"").into(),
            _ => {}
        }
        events.push(event);
    }
    let mut page = String::new();
    html::push_html(&mut page, events.into_iter());
    page
}

/// Where a link of the docs leads on the site. A link to a source file leads nowhere, and only its text is kept.
fn address_in_manual(address: &str) -> Option<String> {
    if let Some(fragment) = address.strip_prefix(LOCAL_PLAYGROUND) {
        Some(format!("../{fragment}"))
    } else if address.starts_with("https:") || address.starts_with('#') {
        Some(address.into())
    } else if address.contains(".md") {
        Some(address.trim_start_matches("docs/").replace("../README", "index").replace(".md", ".html"))
    } else {
        None
    }
}

/// The anchor that GitHub gives a heading, which is what the docs' links use.
fn anchor_of(heading: &[Event<'_>]) -> String {
    let mut anchor = String::new();
    for event in heading {
        if let Event::Text(text) | Event::Code(text) = event {
            anchor.extend(text.chars().filter(|&c| c.is_alphanumeric() || c == ' ' || c == '-'));
        }
    }
    anchor.to_lowercase().replace(' ', "-")
}
