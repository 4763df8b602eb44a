//! Runs the two peers that generate their parsers from a build script.

fn main() {
    lalrpop::Configuration::new()
        .emit_rerun_directives(true)
        .process_dir("src")
        .expect("the LALRPOP grammars are valid");
    lelwel::build("src/json/lelwel/json.llw");
}
