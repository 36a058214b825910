//go:build linux || darwin

package folder

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

// xattrs returns the extended attributes of name itself, not of what it may link to.
func (h *handle) xattrs(name string) ([]Xattr, error) {
	path := h.shortPath(name)
	list, err := readSized(func(buffer []byte) (int, error) { return unix.Llistxattr(path, buffer) })
	if len(list) == 0 {
		if errors.Is(err, errors.ErrUnsupported) {
			err = nil
		}
		return nil, err
	}
	names := strings.Split(strings.TrimSuffix(string(list), "\x00"), "\x00")
	slices.Sort(names)
	var attrs []Xattr
	for _, attr := range slices.Compact(names) {
		value, getErr := readSized(func(buffer []byte) (int, error) { return unix.Lgetxattr(path, attr, buffer) })
		switch {
		case getErr == nil:
			attrs = append(attrs, Xattr{Name: attr, Value: value})
		case !errors.Is(getErr, errNoAttribute): // Else it was removed after the listing.
			err = getErr
		}
	}
	return attrs, err
}

// readSized asks for a value's size and then for the value, again if it grew in between.
func readSized(read func(buffer []byte) (int, error)) (value []byte, err error) {
	for range 10 {
		var size int
		if size, err = read(nil); err == nil && size > 0 {
			value = make([]byte, size)
			size, err = read(value)
		}
		if err == nil {
			return value[:size], nil
		}
		if !errors.Is(err, unix.ERANGE) && !errors.Is(err, unix.EINTR) {
			break
		}
	}
	return nil, err
}
