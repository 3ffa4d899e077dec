# A failed file operation tells its true cause.
.sub try_method
    .param pmc receiver
    .param string name
    .param string path
    .param string target :optional
    .param int has_target :opt_flag
    print name
    print ": "
    push_eh failed
    if has_target goto two_paths
    receiver.name(path)
    goto done
  two_paths:
    receiver.name(path, target)
  done:
    clear_eh
    say "done"
    .return ()
  failed:
    .get_results ($P0, $S0)
    say $S0
.end

.sub try_open
    .param string path
    .param string mode
    $P0 = open path, mode
    err $I0
    err $S0
    print $I0
    print " "
    say $S0
.end

.sub main :main
    .local pmc os, files
    os = new .OS
    files = new .File
    os.'mkdir'("errors-folder", 511)
    $P0 = open "errors-folder/file", ">"
    close $P0

    try_open("errors-folder", ">")
    try_open("errors-folder/file/below", "<")
    try_open("errors-folder/missing", "<")
    try_method(os, "chdir", "errors-folder/file")
    try_method(os, "readdir", "errors-folder/file")
    try_method(os, "rm", "errors-folder")
    try_method(os, "rm", "errors-folder/.")
    try_method(files, "rename", "errors-folder/file", "missing/file")
    try_method(files, "rename", "errors-folder", "errors-folder/inside")
    try_method(files, "copy", "errors-folder/file", "errors-folder")

    try_method(os, "rm", "errors-folder/file")
    try_method(os, "rm", "errors-folder")
.end
