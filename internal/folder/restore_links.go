package folder

import (
	"crypto/sha256"
	"encoding/binary"
)

// linkTable knows which files this restore has written. Any of them may be named by a later hard
// link, so it keeps a short hash of each.
type linkTable struct {
	restored map[linkKey]struct{}
	// substitutes holds, for a first link that is not part of this restore, the name written instead.
	substitutes map[linkKey]string
}

type linkKey [16]byte

// keyOf covers the metadata too: names that differ in it are no longer one file.
func keyOf(path string, meta *Meta) linkKey {
	data := binary.LittleEndian.AppendUint64(make([]byte, 0, 256), uint64(meta.ModSec))
	for _, field := range []uint32{meta.ModNsec, meta.Mode, meta.UID, meta.GID} {
		data = binary.LittleEndian.AppendUint32(data, field)
	}
	sum := sha256.Sum256(append(data, path...))
	return linkKey(sum[:])
}

func (t *linkTable) add(path string, meta *Meta, substitute bool) {
	if t.restored == nil {
		t.restored, t.substitutes = map[linkKey]struct{}{}, map[linkKey]string{}
	}
	t.restored[keyOf(path, meta)] = struct{}{}
	if substitute {
		t.substitutes[keyOf(meta.LinkTo, meta)] = path
	}
}

func (t *linkTable) source(meta *Meta) (string, bool) {
	key := keyOf(meta.LinkTo, meta)
	if path, ok := t.substitutes[key]; ok {
		return path, true
	}
	_, ok := t.restored[key]
	return meta.LinkTo, ok
}

// Link restores path as a hard link to meta.LinkTo, if this run has committed that file with the
// same metadata and the file system allows it. If not, the caller must Create the file, and later
// links then lead to it. The caller answers for both names having the same content.
func (r *Restorer) Link(path string, meta Meta) (linked bool, err error) {
	if meta.Kind != File || meta.LinkTo == "" {
		return false, nil
	}
	parent, name, err := r.locate(path)
	if err != nil {
		return false, pathError(path, err)
	}
	r.unlinked = path
	source, ok := r.links.source(&meta)
	if !ok {
		return false, nil
	}
	err = r.createAtomically(parent, name, func(temp string) error {
		err := r.inParentOf(source, func(from *handle, sourceName string) error {
			if st, err := from.stat(sourceName); err != nil || st.Kind != File {
				return errNotAFile
			}
			return parent.link(from, sourceName, temp)
		})
		linked = err == nil
		return err
	})
	if !linked {
		return false, nil // Another device, too many links, or none at all: a copy will do.
	}
	return err == nil, pathError(path, err)
}
