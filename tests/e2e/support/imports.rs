//! Finds out which source files of a crate import which others.
//!
//! A file imports the file that defines an item which it names, in a `use` or in a path. A
//! re-export is followed to the definition, and is not itself an import. Nor is `mod child;`.
//! Inline test modules are left out. Types are not inferred, so a method call imports nothing.

use petgraph::{algo::tarjan_scc, graphmap::DiGraphMap};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::visit::{self, Visit};
use syn::{Item, ItemMod, ItemUse, UseTree, Visibility};

/// The segments of a path, such as `super`, `rules` and `Rule`.
type Segments = Vec<String>;

/// An index into [`Crate::modules`].
type ModuleId = usize;
const ROOT: ModuleId = 0;

/// For each file of a crate, the other files that it imports. Names are relative to the folder of
/// `lib.rs`, with `/` on every system.
pub struct Imports(pub BTreeMap<String, BTreeSet<String>>);

impl Imports {
    /// Reads the crate whose `lib.rs` is in this folder.
    pub fn of_crate(folder: &Path) -> Self {
        let mut library = Crate { folder, modules: Vec::new() };
        library.add_module(Module::in_file("lib.rs", "", None), &parse(&folder.join("lib.rs")));
        let mut imports = BTreeMap::<String, BTreeSet<String>>::new();
        for (id, module) in library.modules.iter().enumerate() {
            let imported = imports.entry(module.file.clone()).or_default();
            imported.extend(library.files_named_by(id));
            imported.remove(&module.file);
        }
        Self(imports)
    }

    /// Returns each largest group of files in which every file leads to every other.
    pub fn circles(&self) -> Vec<Vec<&str>> {
        let mut graph = DiGraphMap::<&str, ()>::new();
        for (file, imported) in &self.0 {
            for other in imported {
                graph.add_edge(file, other, ());
            }
        }
        let mut circles = tarjan_scc(&graph);
        circles.retain(|files| files.len() > 1);
        for files in &mut circles {
            files.sort_unstable();
        }
        circles.sort();
        circles
    }
}

fn parse(file: &Path) -> Vec<Item> {
    let text = std::fs::read_to_string(file).unwrap();
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{}: {error}", file.display())).items
}

#[derive(Default)]
struct Module {
    file: String,
    /// The files of its children have names that start with this.
    prefix: String,
    parent: Option<ModuleId>,
    children: BTreeMap<String, ModuleId>,
    /// These are the names of the items that it defines, apart from modules.
    items: BTreeSet<String>,
    uses: Vec<Use>,
    /// These paths stand in its code, outside any `use`.
    paths: Vec<Segments>,
}

/// One leaf of the tree of a `use`.
struct Use {
    path: Segments,
    /// The name that it brings into scope is absent for a glob.
    name: Option<String>,
    is_reexport: bool,
}

#[derive(Clone, Copy)]
enum Definition {
    Module(ModuleId),
    ItemIn(ModuleId),
}

/// These names are being looked up, each in a module. Globs may lead back to one of them.
type Lookups = Vec<(ModuleId, String)>;

struct Crate<'a> {
    folder: &'a Path,
    modules: Vec<Module>,
}

impl Crate<'_> {
    fn add_module(&mut self, mut module: Module, items: &[Item]) -> ModuleId {
        for item in items {
            module.items.extend(name_of(item));
            module.visit_item(item);
        }
        let id = self.modules.len();
        self.modules.push(module);
        for item in items {
            if let Item::Mod(child) = item
                && !is_inline_test(child)
            {
                let child_id = self.add_child(id, child);
                self.modules[id].children.insert(child.ident.to_string(), child_id);
            }
        }
        id
    }

    fn add_child(&mut self, parent: ModuleId, child: &ItemMod) -> ModuleId {
        let stem = format!("{}{}", self.modules[parent].prefix, child.ident);
        let prefix = format!("{stem}/");
        if let Some((_, items)) = &child.content {
            let module = Module::in_file(&self.modules[parent].file, &prefix, Some(parent));
            return self.add_module(module, items);
        }
        let mut file = format!("{stem}.rs");
        if !self.folder.join(&file).exists() {
            file = format!("{stem}/mod.rs");
        }
        let items = parse(&self.folder.join(&file));
        self.add_module(Module::in_file(&file, &prefix, Some(parent)), &items)
    }

    fn files_named_by(&self, id: ModuleId) -> BTreeSet<String> {
        let module = &self.modules[id];
        let imports = module.uses.iter().filter(|leaf| !leaf.is_reexport).map(|leaf| &leaf.path);
        let mut files = BTreeSet::new();
        for path in imports.chain(&module.paths) {
            // To name a module imports nothing yet. The paths that go through it do.
            if let Some(Definition::ItemIn(home)) = self.resolve(id, path, &mut Lookups::new()) {
                files.insert(self.modules[home].file.clone());
            }
        }
        files
    }

    /// Returns `None` for a path that leads out of the crate, or that names a local variable.
    fn resolve(&self, from: ModuleId, path: &[String], open: &mut Lookups) -> Option<Definition> {
        let mut module = from;
        for (index, segment) in path.iter().enumerate() {
            module = match segment.as_str() {
                "crate" => ROOT,
                "self" => module,
                "super" => self.modules[module].parent?,
                name => {
                    // A function may have the name of a module, but only at the end of a path.
                    let is_last = index + 1 == path.len();
                    if is_last && self.modules[module].items.contains(name) {
                        return Some(Definition::ItemIn(module));
                    }
                    match self.look_up(module, name, open)? {
                        Definition::Module(inner) => inner,
                        item @ Definition::ItemIn(_) => return Some(item),
                    }
                }
            };
        }
        Some(Definition::Module(module))
    }

    fn look_up(&self, id: ModuleId, name: &str, open: &mut Lookups) -> Option<Definition> {
        let module = &self.modules[id];
        if let Some(&child) = module.children.get(name) {
            return Some(Definition::Module(child));
        }
        if module.items.contains(name) {
            return Some(Definition::ItemIn(id));
        }
        let lookup = (id, name.to_string());
        if open.contains(&lookup) {
            return None;
        }
        open.push(lookup);
        let definition = self.look_up_in_uses(id, name, open);
        open.pop();
        definition
    }

    fn look_up_in_uses(&self, id: ModuleId, name: &str, open: &mut Lookups) -> Option<Definition> {
        let uses = &self.modules[id].uses;
        if let Some(leaf) = uses.iter().find(|leaf| leaf.name.as_deref() == Some(name)) {
            return self.resolve(id, &leaf.path, open);
        }
        // Only the first module of a lookup can see the names behind its private globs.
        let sees_private_globs = open.len() == 1;
        let globs = uses.iter().filter(|leaf| leaf.name.is_none());
        for glob in globs.filter(|glob| glob.is_reexport || sees_private_globs) {
            if let Some(Definition::Module(source)) = self.resolve(id, &glob.path, open)
                && let Some(definition) = self.look_up(source, name, open)
            {
                return Some(definition);
            }
        }
        None
    }
}

impl Module {
    fn in_file(file: &str, prefix: &str, parent: Option<ModuleId>) -> Self {
        Self { file: file.into(), prefix: prefix.into(), parent, ..Self::default() }
    }

    /// Adds the leaves of a tree that stands after the segments of `path`.
    fn add_uses(&mut self, mut path: Segments, tree: &UseTree, is_reexport: bool) {
        let name = match tree {
            UseTree::Path(branch) => {
                path.push(branch.ident.to_string());
                return self.add_uses(path, &branch.tree, is_reexport);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_uses(path.clone(), tree, is_reexport);
                }
                return;
            }
            UseTree::Name(leaf) => {
                if leaf.ident != "self" {
                    path.push(leaf.ident.to_string());
                }
                path.last().cloned()
            }
            UseTree::Rename(leaf) => {
                path.push(leaf.ident.to_string());
                Some(leaf.rename.to_string())
            }
            UseTree::Glob(_) => None,
        };
        self.uses.push(Use { path, name, is_reexport });
    }

    /// The arguments of a macro have no fixed grammar, so each run such as `a::b` counts as a path.
    fn add_paths_among(&mut self, tokens: TokenStream) {
        let mut path = Segments::new();
        let mut colons = 0;
        for token in tokens {
            if matches!(&token, TokenTree::Punct(sign) if sign.as_char() == ':') {
                colons += 1;
                continue;
            }
            let goes_on = colons == 2 && matches!(token, TokenTree::Ident(_));
            if !goes_on {
                self.paths.push(std::mem::take(&mut path));
            }
            colons = 0;
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.add_paths_among(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
        self.paths.push(path);
    }
}

impl Visit<'_> for Module {
    /// A child is a module by itself, which [`Crate::add_child`] reads.
    fn visit_item_mod(&mut self, _: &ItemMod) {}

    fn visit_item_use(&mut self, item: &ItemUse) {
        let is_reexport = !matches!(item.vis, Visibility::Inherited);
        self.add_uses(Segments::new(), &item.tree, is_reexport);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.add_paths_among(call.tokens.clone());
        visit::visit_macro(self, call);
    }
}

fn is_inline_test(module: &ItemMod) -> bool {
    let is_cfg_test = |attribute: &syn::Attribute| {
        attribute.path().is_ident("cfg")
            && attribute.parse_args::<syn::Ident>().is_ok_and(|condition| condition == "test")
    };
    module.content.is_some() && module.attrs.iter().any(is_cfg_test)
}

fn name_of(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Union(item) => &item.ident,
        _ => return None,
    };
    Some(name.to_string())
}
