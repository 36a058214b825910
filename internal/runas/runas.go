// Package runas lets root work in another user's home without harming it.
//
// After Adopt, whatever goes through Do in that home is done with the owner's rights. So it belongs to the owner
// from its first instant, however the process ends, and a link that the owner has planted leads nowhere that the owner
// could not write. Everything else, such as reading the files to store, keeps root's rights.
package runas

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"sync/atomic"

	"github.com/gofrs/flock"
)

// Owner is the user whose home root works in.
type Owner struct {
	UID, GID int
	Groups   []int
}

// String is the user's name, or else the number.
func (o Owner) String() string {
	id := strconv.Itoa(o.UID)
	if account, err := user.LookupId(id); err == nil {
		return account.Username
	}
	return id
}

// adoption is a home that root writes as its owner.
type adoption struct {
	Owner
	home string
	// way is the home's path for the owner. It differs if a folder above is closed to the owner, as in a container.
	way    string
	opened *os.File // which way may lead through
}

// adopted is one for the process, as its user is.
var adopted atomic.Pointer[adoption]

// Adopted returns the owner of the home that Adopt was given, or nil.
func Adopted() *Owner {
	if a := adopted.Load(); a != nil {
		return &a.Owner
	}
	return nil
}

func (a *adoption) translate(path string) (string, bool) {
	if a == nil {
		return path, false
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return path, false
	}
	rest, err := filepath.Rel(a.home, absolute)
	if err != nil || !filepath.IsLocal(rest) {
		return path, false
	}
	return filepath.Join(a.way, rest), true
}

// Do calls write, with the owner's rights if path is in the adopted home. The function must use the path
// that it is given, and must not leave its work to other goroutines.
func Do(path string, write func(path string) error) error {
	a := adopted.Load()
	if path, inside := a.translate(path); inside {
		return a.act(func() error { return write(path) })
	}
	return write(path)
}

// NewLock makes a lock file unless it is there. The lock never makes it again, so it fails once the file is deleted.
func NewLock(path string) (*flock.Flock, error) {
	err := Do(path, func(path string) error {
		file, err := os.OpenFile(path, os.O_RDONLY|os.O_CREATE, 0o600)
		if err != nil {
			return err
		}
		return file.Close()
	})
	return flock.New(path, flock.SetFlag(os.O_RDONLY)), err
}

// OwnerOf returns the user whose home this is, if the process is root and that user is another; or else nil.
// A home is its folder's owner's, unless its key is somebody else's. One that is yet to be made is the user's
// who called sudo, if it will be in a folder of that user's.
func OwnerOf(home, sudoUID string) *Owner {
	if os.Geteuid() != 0 {
		return nil
	}
	folder, info := nearestFolder(home)
	uid, gid := idsOf(info)
	if key := Key(home); uid == 0 || folder != home && sudoUID != strconv.Itoa(uid) || key != nil && uidOf(key) != uid {
		return nil
	}
	owner := &Owner{UID: uid, GID: gid}
	if account, err := user.LookupId(strconv.Itoa(uid)); err == nil {
		groups, _ := account.GroupIds()
		for _, text := range append(groups, account.Gid) {
			if id, err := strconv.Atoi(text); err == nil {
				owner.GID, owner.Groups = id, append(owner.Groups, id)
			}
		}
	} else if gid == 0 {
		owner.GID = uid // Root's group has rights that this user may lack.
	}
	return owner
}

// Key describes the home's key file, or is nil if it has none.
func Key(home string) fs.FileInfo {
	for _, name := range []string{"owner.key", "account.key"} {
		if info, err := os.Lstat(filepath.Join(home, name)); err == nil {
			return info
		}
	}
	return nil
}

// nearestFolder returns path if it exists, or else the nearest folder above it that does.
func nearestFolder(path string) (string, fs.FileInfo) {
	for {
		info, err := os.Stat(path)
		if !errors.Is(err, fs.ErrNotExist) || path == filepath.Dir(path) {
			return path, info
		}
		path = filepath.Dir(path)
	}
}

func uidOf(info fs.FileInfo) int {
	uid, _ := idsOf(info)
	return uid
}

// Adopt has Do act as owner in home from now on.
func Adopt(home string, owner Owner) error {
	a := &adoption{Owner: owner, home: home, way: home}
	folder, _ := nearestFolder(home)
	err := a.act(func() error {
		_, err := os.Stat(folder)
		return err
	})
	if errors.Is(err, fs.ErrPermission) {
		if a.opened, err = os.Open(folder); err == nil {
			a.way = filepath.Join("/proc/self/fd", strconv.Itoa(int(a.opened.Fd())), home[len(folder):])
		}
	}
	if err != nil {
		return fmt.Errorf("the home %s belongs to %s, and root can't write there as that user (%w); run this as %[2]s", home, owner, err)
	}
	adopted.Store(a)
	return nil
}

// Become makes the whole process the home's owner, for good, and returns the path by which it now reaches the home.
func Become(home string, owner Owner) (string, error) {
	if err := Adopt(home, owner); err != nil {
		return "", err
	}
	a := adopted.Load()
	adopted.Store(nil)
	kept = a.opened
	return a.way, a.become()
}

// kept stops the garbage collector from closing the folder that Become's path leads through.
var kept *os.File //nolint:unused // It is only held.
