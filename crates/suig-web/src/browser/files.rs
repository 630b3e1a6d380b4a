//! Saving and opening files.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Uint8Array};
use suig_lesson::MOST_ANSWER_BYTES;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Url};

use super::parent;

/// A `blob:` URL for some bytes. Dropping it frees them a minute later, since the browser may still be reading.
pub struct ObjectUrl(String);

impl ObjectUrl {
    pub fn new(content: &[u8], media_type: &str) -> Result<Self, JsValue> {
        let options = BlobPropertyBag::new();
        options.set_type(media_type);
        let blob =
            Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(content)), &options)?;
        Url::create_object_url_with_blob(&blob).map(Self)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Drop for ObjectUrl {
    fn drop(&mut self) {
        let url = std::mem::take(&mut self.0);
        Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    }
}

/// A file to save.
#[derive(PartialEq)]
pub struct File {
    pub name: String,
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl File {
    /// Hands the file to the browser. Gives a sentence if there is reason to doubt that it was saved.
    pub fn save(&self) -> Option<&'static str> {
        if self.download().is_err() {
            Some("The browser refused to save the file. Copy any text instead.")
        } else if parent().is_some() {
            Some(
                "If no file came, this frame forbids downloads. Copy any text instead, or open the link in a tab.",
            )
        } else {
            None
        }
    }

    fn download(&self) -> Result<(), JsValue> {
        let url = ObjectUrl::new(&self.bytes, self.media_type)?;
        let link: HtmlElement = document().create_element("a")?.unchecked_into();
        link.set_attribute("href", url.as_str())?;
        link.set_attribute("download", &self.name)?;
        link.click();
        Ok(())
    }
}

/// Reads one byte past the limit for answers, which is the largest of all, so that each reader can refuse a large file.
pub async fn read(file: &web_sys::File) -> Result<Vec<u8>, JsValue> {
    let buffer =
        JsFuture::from(file.slice_with_i32_and_i32(0, MOST_ANSWER_BYTES as i32 + 1)?.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
