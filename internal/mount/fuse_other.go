//go:build !linux

package mount

import (
	"context"
	"fmt"
)

// ServeFUSE fails, since only Linux's FUSE is supported.
func ServeFUSE(context.Context, *Tree, string, func(dir string)) error {
	return fmt.Errorf("%w on any system but Linux", ErrNoFUSE)
}
