//! Groups and lists of inputs. One declaration gives the Rust type, the reader and the reference.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::marker::PhantomData;
use std::sync::Arc;

use indexmap::IndexMap;

use super::node::{Content, Node};
use super::{Folder, text};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::record::Value;
use crate::units::Unit;

pub type Inputs = IndexMap<String, Arc<Value>>;

pub struct Reader<'f> {
    pub folder: &'f Folder,
    pub inputs: Inputs,
    pub diagnostics: Diagnostics,
}

impl<'f> Reader<'f> {
    pub fn new(folder: &'f Folder) -> Self {
        Self { folder, inputs: Inputs::default(), diagnostics: Diagnostics::default() }
    }

    /// Reads a TOML file, after making sure that it is in the format that this release knows.
    pub fn read_file<T: Declared>(&mut self, name: &str) -> Result<T, Diagnostic> {
        let label = self.folder.label(name);
        let text = text::decode(&self.folder.read(name)?, &label, &mut self.diagnostics)?;
        let root = Node::from_toml(&label, &text)?;
        match root.get("format") {
            Some(format) if format.text() == Some("1") => {}
            Some(format) => {
                let error = Diagnostic::error("this release of calcpack reads only `format = 1`").at(&format.place);
                return Err(error.hint("a later format needs a later release"));
            }
            None => {
                let error = Diagnostic::error("`format` is needed, and is not given").at(&root.place);
                return Err(error.hint("start the file with `format = 1`"));
            }
        }
        Ok(self.read_entries(&Scope { node: Some(&root), place: &root.place, path: "".into(), item: None }))
    }

    fn read_entries<T: Declared>(&mut self, scope: &Scope) -> T {
        match scope.node.map(|node| &node.content) {
            Some(Content::Entries(entries)) => {
                for entry in entries.iter().filter(|entry| !T::keys().any(|key| key == entry.key)) {
                    let within = if scope.path.is_empty() { String::new() } else { format!(" in [{}]", scope.path) };
                    let error = Diagnostic::error(format!("unknown key `{}`{within}", entry.key));
                    self.diagnostics.push(error.at(&entry.key_place).suggest(&entry.key, T::keys()));
                }
            }
            Some(_) => {
                let error = Diagnostic::error(format!("`{}` should be a group of keys", scope.path)).at(scope.place);
                self.diagnostics.push(error.hint(format!("write [{}] on a line above its keys", scope.path)));
            }
            None => {}
        }
        T::read(scope, self)
    }

    /// Reads rows that `keys` identify, and puts them in the order of their names whatever the file's order.
    pub(super) fn read_rows<T: Declared>(&mut self, nodes: &[Node], path: &str, keys: &[&str]) -> Vec<Row<T>> {
        let name = |node: &Node, key: &str| node.get(key).and_then(Node::text).map(one_line).unwrap_or_default();
        let mut named: Vec<(Vec<String>, &Node)> =
            nodes.iter().map(|node| (keys.iter().map(|key| name(node, key)).collect(), node)).collect();
        named.sort_by(|(a, _), (b, _)| natural_order(&a[0], &b[0]));
        let mut seen: HashMap<String, &Place> = HashMap::new();
        let path: Arc<str> = path.into();
        let mut rows = Vec::new();
        for (names, node) in named {
            let item = names.join("/");
            if let Some(first) = seen.insert(item.clone(), &node.place).filter(|_| !names.contains(&String::new())) {
                let place = node.get(keys[0]).map_or(&node.place, |name| &name.place);
                let error = Diagnostic::error(format!("`{item}` is given twice")).at(place);
                self.diagnostics.push(error.hint(format!("it is also at {first}; rename or merge the two")));
            }
            let scope = Scope { node: Some(node), place: &node.place, path: path.clone(), item: Some(&item) };
            rows.push(Row { name: names[0].clone(), place: node.place.clone(), fields: self.read_entries(&scope) });
        }
        rows
    }
}

pub(super) fn one_line(text: &str) -> String {
    text.replace(['\u{200b}', '\u{feff}'], "").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Orders names as people do: L2 before L10.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    fn pieces(name: &str) -> impl Iterator<Item = (usize, Vec<u8>)> {
        let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_ascii_lowercase()))
    }
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}

/// The group or row being read.
pub struct Scope<'a> {
    pub node: Option<&'a Node>,
    pub place: &'a Place,
    pub path: Arc<str>,
    pub item: Option<&'a str>,
}

/// One key of it.
pub struct Slot<'a> {
    pub scope: &'a Scope<'a>,
    pub key: &'static str,
    pub about: &'static str,
}

impl<'a> Slot<'a> {
    pub fn node(&self) -> Option<&'a Node> {
        self.scope.node?.get(self.key)
    }

    pub fn path(&self) -> String {
        if self.scope.path.is_empty() { self.key.into() } else { format!("{}.{}", self.scope.path, self.key) }
    }

    pub fn id(&self) -> String {
        self.scope.item.map_or_else(|| self.path(), |item| format!("{}[{item}]", self.path()))
    }
}

/// What a key holds, for the table reader and the reference.
#[cfg_attr(not(test), expect(dead_code, reason = "only the test that writes the reference reads the nested keys"))]
pub enum Shape {
    Measure(Unit),
    Other(String),
    Group(Vec<Key>),
    List(Vec<Key>),
    Table(Vec<Key>),
}

pub struct Key {
    pub name: &'static str,
    pub about: &'static str,
    pub shape: Shape,
    pub is_required: bool,
}

/// How one key is read.
pub trait Spec {
    type Output;
    fn read(&self, slot: &Slot, reader: &mut Reader) -> Self::Output;
    fn shape(&self) -> Shape;
    fn is_required(&self) -> bool {
        false
    }
}

/// A type declared with [`inputs!`].
pub trait Declared: Sized {
    fn keys() -> impl Iterator<Item = &'static str>;
    fn describe() -> Vec<Key>;
    fn read(scope: &Scope, reader: &mut Reader) -> Self;
}

pub fn key_name(field: &'static str) -> &'static str {
    field.trim_start_matches("r#")
}

/// Declares groups of inputs. A field's one-line comment is its entry in the reference and its hint in errors.
macro_rules! inputs {
    ($($(#[$meta:meta])* pub struct $name:ident {
        $(#[doc = $about:literal] $field:ident: $type:ty = $spec:expr,)+
    })+) => {$(
        $(#[$meta])*
        pub struct $name {
            $(#[doc = $about] pub $field: $type,)+
        }

        const _: () = {
            use $crate::input::group::{Declared, Key, Reader, Scope, Slot, Spec, key_name};
            impl Declared for $name {
                fn keys() -> impl Iterator<Item = &'static str> {
                    [$(stringify!($field)),+].into_iter().map(key_name)
                }

                fn describe() -> Vec<Key> {
                    vec![$(Key {
                        name: key_name(stringify!($field)),
                        about: $about.trim(),
                        shape: $spec.shape(),
                        is_required: $spec.is_required(),
                    }),+]
                }

                fn read(scope: &Scope, reader: &mut Reader) -> Self {
                    Self {$(
                        $field: $spec.read(&Slot { scope, key: key_name(stringify!($field)), about: $about.trim() }, reader),
                    )+}
                }
            }
        };
    )+};
}
pub(super) use inputs;

/// A `[group]` of keys. If the file lacks it, all its fields are absent.
pub struct Group<T> {
    pub is_given: bool,
    pub place: Place,
    fields: T,
}

/// A row of a table, or an entry of a `[[list]]`.
pub struct Row<T> {
    pub name: String,
    pub place: Place,
    fields: T,
}

impl<T> std::ops::Deref for Group<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.fields
    }
}

impl<T> std::ops::Deref for Row<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.fields
    }
}

pub struct GroupSpec<T>(PhantomData<T>);

pub fn group<T>() -> GroupSpec<T> {
    GroupSpec(PhantomData)
}

impl<T: Declared> Spec for GroupSpec<T> {
    type Output = Group<T>;

    fn read(&self, slot: &Slot, reader: &mut Reader) -> Group<T> {
        let node = slot.node();
        let place = node.map_or(slot.scope.place, |node| &node.place);
        let fields = reader.read_entries(&Scope { node, place, path: slot.path().into(), item: slot.scope.item });
        Group { is_given: node.is_some(), place: place.clone(), fields }
    }

    fn shape(&self) -> Shape {
        Shape::Group(T::describe())
    }
}

pub struct ListSpec<T>(&'static str, PhantomData<T>);

/// A `[[list]]` whose entries `key` identifies.
pub fn list<T>(key: &'static str) -> ListSpec<T> {
    ListSpec(key, PhantomData)
}

impl<T: Declared> Spec for ListSpec<T> {
    type Output = Vec<Row<T>>;

    fn read(&self, slot: &Slot, reader: &mut Reader) -> Self::Output {
        let Some(node) = slot.node() else { return Vec::new() };
        let Content::List(nodes) = &node.content else {
            let error = Diagnostic::error(format!("`{}` should be a list", slot.path())).at(&node.place);
            reader.diagnostics.push(error.hint(format!("write [[{}]] above each entry", slot.path())));
            return Vec::new();
        };
        reader.read_rows(nodes, &slot.path(), &[self.0])
    }

    fn shape(&self) -> Shape {
        Shape::List(T::describe())
    }
}
