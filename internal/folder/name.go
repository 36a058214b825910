package folder

import "strings"

// IsName reports whether a folder can hold something under that name.
func IsName(name string) bool { return !strings.Contains(name, "/") && checkPath(name, false) == nil }
