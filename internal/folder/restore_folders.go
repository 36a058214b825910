package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// openFolder is a folder that a restore is inside. Each is opened from its parent's handle without
// following links, which is what keeps a restore within the target.
type openFolder struct {
	*handle
	parent  *openFolder
	path    string
	found   status            // as it was when opened
	meta    *Meta             // nil if it is only a parent of what is restored
	users   int               // the restorer while inside, and the open writers and subfolders
	claimed map[string]string // the names restored here, by their folded form
}

// sealedFolder has a mode that would lock its owner out. It gets that mode last of all, since a
// later hard link may need a file inside.
type sealedFolder struct {
	path string
	mode uint32
}

// moveTo leaves and enters folders until the current one is path.
func (r *Restorer) moveTo(path string) error {
	for r.current.path != path {
		rest, inside := below(r.current.path, path)
		if !inside {
			r.leave()
			continue
		}
		name, _, _ := strings.Cut(rest, "/")
		next := path[:len(path)-len(rest)+len(name)]
		err := r.current.claim(name)
		if err == nil {
			err = r.enter(next, false)
		}
		if err != nil {
			return fmt.Errorf("folder %s: %w", display.Name(next), err)
		}
	}
	return nil
}

// enter makes and opens a folder in the current one. Only a folder that is itself being restored
// may replace something else.
func (r *Restorer) enter(path string, replace bool) error {
	parent := r.current
	_, name := split(path)
	err := parent.makeFolder(name)
	made := err == nil
	var locked *status
	if !made {
		switch st, statErr := parent.stat(name); {
		case statErr != nil:
		case st.Kind == Dir:
			err = nil
			if st.Mode&modeOwner != modeOwner && parent.setModeOf(name, st.Mode|modeOwner) == nil {
				locked = &st
			}
		case replace:
			if err = parent.removeFile(name); err == nil {
				err = parent.makeFolder(name)
			}
		default:
			err = fmt.Errorf("a %s has this name, and is not followed or replaced; move it away", describe(st.Kind))
		}
	}
	if err != nil {
		return err
	}
	dir, err := parent.openFolder(name)
	if err != nil {
		return err
	}
	entered, err := r.adopt(dir, parent, path, made)
	if err != nil {
		return err
	}
	if locked != nil {
		entered.found.Mode = locked.Mode
	}
	parent.users++
	r.current = entered
	return nil
}

func describe(kind Kind) string {
	if kind == 0 {
		return "socket or device"
	}
	return kind.String()
}

// adopt takes over dir, and clears what a killed restore left in it.
func (r *Restorer) adopt(dir *handle, parent *openFolder, path string, made bool) (*openFolder, error) {
	found, err := statFile(dir.file)
	if err == nil {
		err = r.syncer.watch(dir, found.id.device)
	}
	if err != nil {
		dir.close()
		return nil, err
	}
	if !made && dir.lockAlone() {
		names, _ := dir.names() // Leftovers that can't be listed or removed do no harm.
		for _, name := range names {
			if strings.HasPrefix(name, tempPrefix) && tempPattern.MatchString(name) && !strings.HasPrefix(name, r.run) {
				_ = dir.removeFile(name)
			}
		}
	}
	dir.lockShared()
	return &openFolder{handle: dir, parent: parent, path: path, found: found, users: 1, claimed: map[string]string{}}, nil
}

// claim refuses a name that this file system takes for one restored before, as macOS and Windows
// do with README and Readme. Without it, one file would silently replace the other.
func (f *openFolder) claim(name string) error {
	folded := strings.ToLower(norm.NFC.String(name))
	earlier, taken := f.claimed[folded]
	if !taken {
		f.claimed[folded] = name
	}
	if !taken || earlier == name {
		return nil
	}
	if _, err := f.stat(name); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	names, err := f.names()
	if err == nil && (!slices.Contains(names, name) || !slices.Contains(names, earlier)) {
		err = fmt.Errorf("this file system can't tell the name from %s; restore it to another folder", display.Name(earlier))
	}
	return err
}

func (r *Restorer) leave() {
	left := r.current
	r.current = left.parent
	r.release(left)
}

// release finishes a folder once nothing more will be written in it, since any write would change
// its time, and its mode may forbid writing.
func (r *Restorer) release(f *openFolder) {
	for f.users--; f.users == 0; f.users-- {
		r.fail(f.path, errors.Join(r.finish(f), flushFolder(f.handle)))
		f.close()
		f = f.parent
	}
}

func (r *Restorer) finish(f *openFolder) error {
	mode := f.found.Mode
	if f.meta != nil {
		mode = f.meta.Mode
	}
	if mode&modeEnter != modeEnter {
		r.sealed = append(r.sealed, sealedFolder{f.path, mode & modeBits})
		mode |= modeEnter
	}
	_, name := split(f.path)
	if f.meta == nil {
		if mode&modeOwner != modeOwner {
			_ = f.parent.setModeOf(name, mode) // If this is not allowed, neither was unlocking it.
		}
		return nil
	}
	meta := *f.meta
	meta.Mode = mode
	return r.applyMeta(f.parent.handle, name, f.file, f.path, &meta, f.found.UID == meta.UID && f.found.GID == meta.GID)
}

func (r *Restorer) seal(folder sealedFolder) error {
	return r.inParentOf(folder.path, func(parent *handle, name string) error {
		if st, err := parent.stat(name); err != nil || st.Kind != Dir || st.Mode == folder.mode {
			return err
		}
		return parent.setModeOf(name, folder.mode)
	})
}

// inParentOf opens the folder that holds path, without following links or moving the restorer.
func (r *Restorer) inParentOf(path string, do func(parent *handle, name string) error) error {
	parent := r.top.handle
	for {
		name, rest, deeper := strings.Cut(path, "/")
		if !deeper {
			return do(parent, name)
		}
		next, err := parent.openFolder(name)
		if err != nil {
			return err
		}
		defer next.close() //nolint:gocritic // All stay open until do has run.
		parent, path = next, rest
	}
}
