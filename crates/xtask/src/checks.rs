use crate::shell::Shell;
pub fn test(_: &mut Shell) -> anyhow::Result<()> {
    Ok(())
}
pub fn lint(_: &mut Shell) -> anyhow::Result<()> {
    Ok(())
}
pub fn fuzz(_: &mut Shell, _: u32) -> anyhow::Result<()> {
    Ok(())
}
