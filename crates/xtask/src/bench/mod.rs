use crate::shell::Shell;
pub fn bench(_: &mut Shell) -> anyhow::Result<()> {
    Ok(())
}
