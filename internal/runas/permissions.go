package runas

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// madeByHoldfast lists what a command may leave at the top of a home. Root may have put anything else there on purpose.
var madeByHoldfast = []string{"account.key", "anchored", "cache", "config.lock", "config.toml", "local", "write.lock"}

// Reclaim gives the owner what an earlier release left to root in the home, and counts it. It follows no link.
func Reclaim(home string, owner Owner) (count int) {
	root, err := os.OpenRoot(home)
	if err != nil {
		return 0
	}
	defer func() { _ = root.Close() }()
	// The path may lead elsewhere than when the owner was looked up.
	if info, err := root.Stat("."); err != nil || uidOf(info) != owner.UID {
		return 0
	}
	_ = fs.WalkDir(root.FS(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return nil //nolint:nilerr // What stays root's shows when it is used.
		}
		info, err := entry.Info()
		// Holdfast makes these for one user alone, so one that others may read is not its work.
		if top := !strings.Contains(name, "/"); err != nil || top && (!slices.Contains(madeByHoldfast, name) || info.Mode()&0o077 != 0) {
			return skip(entry)
		}
		if uidOf(info) == 0 && (info.IsDir() || info.Mode().IsRegular()) && giveBack(root, name, owner) {
			count++
		}
		return nil
	})
	return count
}

func skip(entry fs.DirEntry) error {
	if entry.IsDir() {
		return fs.SkipDir
	}
	return nil
}

// isClosed reports whether a file's mode keeps its own user out. A key is never written again, so it may be read-only.
func isClosed(info fs.FileInfo) bool {
	needed := fs.FileMode(0o600)
	if info.IsDir() {
		needed = 0o700
	} else if filepath.Ext(info.Name()) == ".key" {
		needed = 0o400
	}
	return info.Mode()&needed != needed
}

// Diagnose says why the user is denied something in the home, and what cures that. It returns nil if it finds no cause.
func Diagnose(home string) (cause error) {
	me := Owner{UID: os.Geteuid()}
	if owner := Adopted(); owner != nil {
		me = *owner
	}
	if me.UID <= 0 {
		return nil
	}
	// The separator makes the walk enter a home that is a link.
	_ = filepath.WalkDir(home+string(filepath.Separator), func(path string, _ fs.DirEntry, _ error) error {
		info, err := os.Lstat(path)
		if err != nil || info.Mode()&fs.ModeSymlink != 0 {
			return nil //nolint:nilerr // The cause may be in another file.
		}
		path = filepath.Clean(path)
		switch other := (Owner{UID: uidOf(info)}); {
		case other.UID == me.UID && isClosed(info):
			cause = fmt.Errorf("%s is closed to its own user, perhaps by a strict umask. To mend the home, run:\n  chmod -R u+rwX %q", path, home)
		case other.UID == me.UID:
			return nil
		case other.UID != 0:
			cause = fmt.Errorf("%s belongs to %s; run this as that user or as root, or %w", path, other, fault.ChooseHome)
		default:
			cause = fmt.Errorf("%s belongs to root, probably because holdfast was run with sudo in this home. To mend the home, run:\n  sudo chown -R %s %q",
				path, me, home)
		}
		return fs.SkipAll
	})
	return cause
}
