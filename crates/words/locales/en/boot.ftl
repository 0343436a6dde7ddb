# Shown when the page cannot start. One line each, plain text: no Fluent runtime is loaded yet.
boot-no-script = Opora does its calculations in your browser, so please turn on JavaScript and reload the page.
boot-no-wasm = Opora needs WebAssembly, which this browser lacks or has turned off; please open the page in a recent Chrome, Edge, Firefox or Safari.
boot-no-simd = Opora needs WebAssembly SIMD, which this browser lacks; please open the page in a recent Chrome, Edge, Firefox or Safari.
boot-download-failed = Opora could not be downloaded; please check your connection and reload the page.
boot-from-disk = This copy of Opora cannot run from a file on disk; please put its folder on a web server or run “cargo xtask serve”.
boot-start-failed = Opora could not start; please reload the page or try another browser.
