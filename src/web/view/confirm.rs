use askama::Template;

use super::Chrome;

/// Asks before something that cannot be undone. Its form posts to the page's own address.
#[derive(Template)]
#[template(path = "confirm.html")]
pub struct Confirm {
    pub page: Chrome,
    pub question: &'static str,
    pub subject: String,
    pub consequence: &'static str,
    pub button: &'static str,
    /// The route that "Cancel" leads to.
    pub back: String,
}
