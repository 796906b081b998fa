//! A project's scenes and resources, each read once, and the references between them.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use surefoot_files::{FileError, MAX_FILE_BYTES};

use super::syntax::{self, Section, Variant};
use crate::paths::{folder_of, read_linked};

pub(super) struct Document {
    path: PathBuf,
    pub(super) sections: Vec<Section>,
    /// Which section declares a resource, by the reference's type and id.
    ids: BTreeMap<(&'static str, String), usize>,
}

/// A node or a resource: one section of a document.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) document: Rc<Document>,
    pub(super) index: usize,
}

#[derive(Default)]
pub(super) struct Files {
    read: RefCell<BTreeMap<PathBuf, Rc<Document>>>,
    bytes: Cell<u64>,
}

impl Document {
    pub(super) fn parse(text: &str, path: &Path) -> Result<Rc<Self>, FileError> {
        let sections = syntax::parse(text).map_err(|error| error.in_file(path))?;
        let format = sections.first().and_then(|it| it.heading.get("format")?.number());
        if format.is_some_and(|format| format < 3.0) {
            return Err(FileError::new("this file is of Godot 3 or older, which is not read")
                .in_file(path)
                .help("open the project in Godot 4, which converts it"));
        }
        let id = |(index, section): (usize, &Section)| {
            let kind = match &*section.tag {
                "ext_resource" => "ExtResource",
                "sub_resource" => "SubResource",
                _ => return None,
            };
            Some(((kind, section.text("id")?.to_owned()), index))
        };
        let ids = sections.iter().enumerate().filter_map(id).collect();
        Ok(Rc::new(Self { path: path.to_owned(), sections, ids }))
    }

    fn declaration(&self, reference: &Variant) -> Option<usize> {
        let Variant::Typed(kind, id) = reference else { return None };
        let kind = ["ExtResource", "SubResource"].into_iter().find(|known| known == kind)?;
        self.ids.get(&(kind, id.text()?.to_owned())).copied()
    }

    /// The path that a reference to another file has, as it is written.
    pub(super) fn target(&self, reference: &Variant) -> Option<&str> {
        self.sections[self.declaration(reference)?].text("path")
    }

    /// Where a `res://` path leads: from the folder with `project.godot`, or any above that has it.
    pub(super) fn locate(&self, target: &str) -> Option<PathBuf> {
        let folder = folder_of(&self.path).join(".").canonicalize().ok()?;
        let Some(inner) = target.strip_prefix("res://") else {
            return folder.join(target).canonicalize().ok();
        };
        let root = folder.ancestors().find(|it| it.join("project.godot").is_file());
        let root = root.or_else(|| folder.ancestors().find(|it| it.join(inner).exists()))?;
        root.join(inner).canonicalize().ok()
    }
}

impl Entry {
    pub(super) fn section(&self) -> &Section {
        &self.document.sections[self.index]
    }

    pub(super) fn kind(&self) -> &str {
        self.section().text("type").unwrap_or_default()
    }

    pub(super) fn get(&self, key: &str) -> Option<&Variant> {
        self.section().body.get(key)
    }

    pub(super) fn number(&self, key: &str) -> Option<f64> {
        self.get(key)?.number()
    }

    pub(super) fn spot(&self, key: &str) -> Option<[f64; 2]> {
        self.get(key)?.spot()
    }
}

impl Files {
    /// The file that a reference leads to, unless it is missing or binary.
    pub(super) fn open(
        &self,
        from: &Document,
        reference: &Variant,
    ) -> Result<Option<Rc<Document>>, FileError> {
        let target =
            from.target(reference).filter(|it| it.ends_with(".tscn") || it.ends_with(".tres"));
        let Some(path) = target.and_then(|target| from.locate(target)) else { return Ok(None) };
        if let Some(known) = self.read.borrow().get(&path) {
            return Ok(Some(known.clone()));
        }
        let text = read_linked(&path)?;
        self.bytes.set(self.bytes.get() + text.len() as u64);
        if self.bytes.get() > MAX_FILE_BYTES {
            return Err(FileError::new(
                "the files that the scene uses are past the limit of 64 MB",
            ));
        }
        let document = Document::parse(&text, &path)?;
        self.read.borrow_mut().insert(path, document.clone());
        Ok(Some(document))
    }

    /// The resource that a value refers to, in the same file or in its own.
    pub(super) fn resource(
        &self,
        from: &Rc<Document>,
        reference: &Variant,
    ) -> Result<Option<Entry>, FileError> {
        let Some(index) = from.declaration(reference) else { return Ok(None) };
        if from.sections[index].tag == "sub_resource" {
            return Ok(Some(Entry { document: from.clone(), index }));
        }
        Ok(self.open(from, reference)?.and_then(|document| {
            let index = document.sections.iter().position(|it| it.tag == "resource")?;
            Some(Entry { document, index })
        }))
    }
}

/// The type of a resource, which a file of its own states at its top.
pub(super) fn type_of(resource: &Entry) -> &str {
    match &*resource.section().tag {
        "resource" => resource.document.sections[0].text("type").unwrap_or_default(),
        _ => resource.kind(),
    }
}
