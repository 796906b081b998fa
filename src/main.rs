//! The `surefoot` program.

fn main() -> std::process::ExitCode {
    surefoot::main()
}
