package folder

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"runtime"
	"strconv"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// Everything but a folder is made under a temporary name, and renamed when it is complete.
const tempPrefix = ".holdfast-tmp-"

var tempPattern = regexp.MustCompile(`^` + regexp.QuoteMeta(tempPrefix) + `[A-Z2-7]{12}-[0-9]+$`)

var (
	errFolderInTheWay = errors.New("a folder that is not empty has this name; move it away and restore again")
	errClosed         = errors.New("the restore has ended")
)

// Restorer writes vault paths into a target folder, and never outside it.
//
// Its methods, and those of its Writers, must not run concurrently. Paths should come in Compare
// order; missing parents are made. An error concerns one path, and the restore can go on.
type Restorer struct {
	// Notice, if set, is told of what could not be restored though the content was, such as an
	// extended attribute that the file system refuses.
	Notice func(path, message string)

	top, current *openFolder
	run          string
	temps        uint64
	writers      map[*Writer]struct{}
	links        linkTable
	unlinked     string // the last path that Link was asked for
	sealed       []sealedFolder
	syncer       syncer
	errs         []error // of folders, which are finished while other paths are restored
}

// NewRestorer makes dir if it is missing. The Restorer must be closed, even after an error.
func NewRestorer(dir string) (*Restorer, error) {
	r := &Restorer{run: tempPrefix + rand.Text()[:12] + "-", writers: map[*Writer]struct{}{}, syncer: syncer{}}
	err := os.MkdirAll(dir, 0o777)
	var top *handle
	if err == nil {
		top, err = openTop(dir)
	}
	if err == nil {
		r.top, err = r.adopt(top, nil, "", false)
	}
	if err != nil {
		return nil, fmt.Errorf("restore to %s: %w", display.Name(dir), err)
	}
	r.current = r.top
	return r, nil
}

// Add restores a folder, a symlink or a pipe.
func (r *Restorer) Add(path string, meta Meta) error {
	parent, name, err := r.locate(path)
	if err != nil {
		return pathError(path, err)
	}
	switch meta.Kind {
	case Dir:
		if err = r.enter(path, true); err == nil {
			r.current.meta = &meta
		}
	case Symlink:
		err = r.createAtomically(parent, name, func(temp string) error { return r.makeSymlink(parent, temp, path, &meta) })
	case Pipe:
		err = r.createAtomically(parent, name, func(temp string) error { return r.makePipe(parent, temp, path, &meta) })
		if errors.Is(err, errors.ErrUnsupported) {
			r.notice(path, "skipped a pipe, which this file system can't hold")
			return nil
		}
	default:
		err = fmt.Errorf("kind %d is not a folder, symlink or pipe", meta.Kind)
	}
	return pathError(path, err)
}

// Close aborts unfinished Writers, gives the folders their modes and times, and makes all that
// was restored durable.
func (r *Restorer) Close() error {
	if r.current == nil {
		return nil
	}
	for w := range r.writers {
		w.Abort()
	}
	for r.current != r.top {
		r.leave()
	}
	for _, folder := range r.sealed {
		r.fail(folder.path, r.seal(folder))
	}
	r.fail(".", flushFolder(r.top.handle))
	if err := r.syncer.finish(); err != nil {
		r.errs = append(r.errs, fmt.Errorf("flush the restored files to disk: %w", err))
	}
	r.top.close()
	r.current = nil
	return errors.Join(r.errs...)
}

// locate checks path and opens the folder that is to hold it.
func (r *Restorer) locate(path string) (*openFolder, string, error) {
	if r.current == nil {
		return nil, "", errClosed
	}
	if err := checkPath(path, runtime.GOOS == "windows"); err != nil {
		return nil, "", err
	}
	parent, name := split(path)
	if err := r.moveTo(parent); err != nil {
		return nil, "", err
	}
	return r.current, name, r.current.claim(name)
}

func (r *Restorer) tempName() string {
	r.temps++
	return r.run + strconv.FormatUint(r.temps, 10)
}

// createAtomically has build make something under a temporary name, and then gives it its own.
func (r *Restorer) createAtomically(parent *openFolder, name string, build func(temp string) error) error {
	temp := r.tempName()
	err := build(temp)
	if err == nil {
		err = parent.replace(temp, name)
	}
	_ = parent.removeFile(temp) // A rename onto another link to the same file leaves both names.
	return err
}

// replace renames temp over whatever has the name, unless that is a folder that holds something.
func (f *openFolder) replace(temp, name string) error {
	err := f.rename(temp, name)
	if err == nil {
		return nil
	}
	if st, statErr := f.stat(name); statErr != nil || st.Kind != Dir {
		return err
	}
	if err := f.removeFolder(name); errors.Is(err, fs.ErrExist) {
		return errFolderInTheWay
	} else if err != nil {
		return err
	}
	return f.rename(temp, name)
}

// maxFolderErrors keeps the message readable when a whole file system refuses.
const maxFolderErrors = 20

func (r *Restorer) fail(path string, err error) {
	if err != nil && len(r.errs) < maxFolderErrors {
		r.errs = append(r.errs, pathError(path, err))
	}
}

func (r *Restorer) notice(path, message string) {
	if r.Notice != nil {
		r.Notice(path, message)
	}
}

func pathError(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("restore %s: %w", display.Name(path), err)
}
