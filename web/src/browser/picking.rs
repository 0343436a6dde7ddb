//! Getting files from the visitor.

use js_sys::Uint8Array;
use leptos::{html, prelude::*, task::spawn_local};
use opora_engine::files::File;
use opora_formats::MAX_INPUT_BYTES;
use web_sys::{FileList, HtmlInputElement};

/// The files' contents, or why they could not be had.
pub type Picked = Result<Vec<File>, String>;

async fn load(files: Vec<web_sys::File>) -> Picked {
    if files.iter().map(|file| file.size()).sum::<f64>() > MAX_INPUT_BYTES as f64 {
        return Err(t!("read-too-many-bytes"));
    }
    let mut loaded = Vec::new();
    for file in files {
        let buffer = file.array_buffer().await.map_err(|_| t!("read-refused", name = file.name()))?;
        loaded.push(File { name: file.name(), bytes: Uint8Array::new(&buffer) });
    }
    Ok(loaded)
}

/// Loads the files of `list` and hands them to `take`. Returns whether there are any.
pub fn take_files(list: Option<FileList>, take: impl FnOnce(Picked) + 'static) -> bool {
    let files: Vec<_> =
        list.into_iter().flat_map(|list| (0..list.length()).filter_map(move |at| list.get(at))).collect();
    let any = !files.is_empty();
    if any {
        spawn_local(async move { take(load(files).await) });
    }
    any
}

/// A button that opens the browser's dialog for files.
pub fn file_button(id: &'static str, label: String, take: impl Fn(Picked) + Copy + 'static) -> AnyView {
    let input = NodeRef::<html::Input>::new();
    let picked = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        take_files(input.files(), take);
        // Or picking the same file again, once it is mended, would go unnoticed.
        input.set_value("");
    };
    view! {
        <button type="button" on:click=move |_| input.get_untracked().iter().for_each(|input| input.click())>{label}</button>
        <input type="file" id=id multiple hidden node_ref=input on:change=picked />
    }
    .into_any()
}
