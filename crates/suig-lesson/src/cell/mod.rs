//! Tells a cell's links from its words.

mod links;
mod mail_filter;
mod markup;

pub(crate) use self::links::{continues_list, ends_in_link, has_link, is_shortened, wrapped_rest};

/// What a cell says, without its markup.
#[derive(Clone, Debug, Default)]
pub(crate) struct Content {
    pub words: String,
    pub links: Vec<String>,
}

impl Content {
    pub fn of(cell: &str) -> Self {
        links::split(&mail_filter::unwrapped(&markup::plain_text(cell)))
    }

    pub fn is_blank(&self) -> bool {
        self.words.is_empty() && self.links.is_empty()
    }
}

/// The words of some cells, between commas.
pub(crate) fn words_of<'a>(cells: impl IntoIterator<Item = &'a Content>) -> String {
    let words = cells.into_iter().map(|cell| cell.words.as_str());
    words.filter(|words| !words.is_empty()).collect::<Vec<_>>().join(", ")
}
