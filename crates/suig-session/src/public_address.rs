//! Which addresses other people can open.

/// Whether `url` leads to this computer alone.
pub fn is_private(url: &str) -> bool {
    let Some((_, rest)) = url.split_once("://").filter(|(scheme, _)| scheme.starts_with("http")) else {
        return true;
    };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let host =
        authority.rsplit_once(':').filter(|(_, port)| !port.ends_with(']')).map_or(authority, |it| it.0);
    let is_loopback = host.starts_with("127.") && host.ends_with(|c: char| c.is_ascii_digit());
    is_loopback || ["[::1]", "0.0.0.0"].contains(&host) || host.rsplit('.').next() == Some("localhost")
}

/// The address of a playground, from what was typed for it.
pub fn public_address(typed: &str) -> Result<String, &'static str> {
    let typed = typed.trim().split(['#', '?']).next().unwrap_or_default();
    let (scheme, rest) = typed.split_once("://").unwrap_or(("https", typed));
    let scheme = scheme.to_ascii_lowercase();
    let host = rest.split('/').next().unwrap_or_default();
    let url = format!("{scheme}://{rest}{}", if rest.contains('/') { "" } else { "/" });
    if !["http", "https"].contains(&&*scheme) || host.is_empty() || url.contains([' ', '"', '<', '>', '\\']) {
        Err("Expected a web address, such as https://example.org/playground/.")
    } else if is_private(&url.to_ascii_lowercase()) {
        Err("That address also leads only to this computer.")
    } else {
        Ok(url)
    }
}
