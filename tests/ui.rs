//! What the compiler says about each kind of mistake. `TRYBUILD=overwrite` accepts new wording.

#[test]
fn diagnostics() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
