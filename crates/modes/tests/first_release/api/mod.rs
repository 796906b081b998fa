//! The public names of the first release, a file a crate. It is enough that they compile.
#![expect(unused_imports, reason = "an import alone pins a path")]

/// Types, and the traits that they have.
macro_rules! traits {
    ($($type:ty: $($trait:path),+;)*) => {
        $(const _: fn() = || {
            fn has<T: $($trait +)+>() {}
            has::<$type>();
        };)*
    };
}

/// Structs that are built with a literal, and so can gain no field.
macro_rules! literals {
    ($($name:ident { $($field:ident: $type:ty),+ $(,)? })*) => {
        $(const _: fn($($type),+) -> $name = |$($field),+| $name { $($field),+ };)*
    };
}

/// The public fields of structs that may gain more.
macro_rules! fields {
    ($($name:ident { $($field:ident: $type:ty),+ $(,)? })*) => {
        $($(const _: fn($name) = |value| {
            let _: &$type = &value.$field;
        };)+)*
    };
}

/// Whole matches. Only one with a wildcard lets its enum gain a variant.
macro_rules! variants {
    ($($name:ident { $($pattern:pat),+ $(,)? })*) => {
        $(const _: fn($name) = |value| match value {
            $($pattern => {})+
        };)*
    };
}

/// Functions, constants and constructors, with their types.
macro_rules! items {
    ($($path:path: $type:ty;)*) => {
        $(const _: fn() = || {
            let _: $type = $path;
        };)*
    };
}

/// Functions whose type cannot be written.
macro_rules! functions {
    ($($path:path;)*) => {
        $(const _: fn() = || _ = $path;)*
    };
}

mod chunk_gen;
mod cli;
mod climber;
mod designer;
mod difficulty;
mod files;
mod game;
mod gauntlet;
mod graveyard;
mod hopper;
mod levels;
mod menus;
mod physics;
mod player;
mod reachability;
mod runner;
mod saves;
mod scene;
mod scoring;
mod shooting;
mod sketch;
mod tick;
mod zones;
