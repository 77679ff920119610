PRINT FS "mkdir","/usr/a/b";FS "mkdir","/usr/a";FS "mkdir","/usr/a";FS "isDir","/usr/a" // out: -11-11
PRINT FS "touch","/usr/a/z";FS "touch","/usr/a/z";FS "touch","/usr/a/m";FS "touch","/usr/b/z" // out: 1-11-1
PRINT FS "count","/usr/a";" ";FS "ls","/usr/a",0;FS "ls","/usr/a",1;FS "ls","/usr/a",2 // out: 2 zm
PRINT FS "isFile","/usr/a/z";FS "isFile","/usr/A/z";FS "isFile","/usr/a";FS "size","/usr/a" // out: 1-1-1-1
PRINT FS "cp","/usr/a/z","/usr/y";FS "cp","/usr/a/z","/usr/y";FS "rm","/usr/a" // out: 1-1-1
PRINT FS "mv","/usr/a","/usr/a/in";FS "mv","/usr/a","/usr/c";FS "count","/usr/c";FS "count","/usr/a" // out: -112-1
RENAME "/usr/y","/usr/c/y" : ERASE "/usr/c/z"
PRINT FS "ls","/usr/c",0;FS "ls","/usr/c",1 // out: my
ERASE "#usr"
PRINT FS "count","/usr" // out: 0
