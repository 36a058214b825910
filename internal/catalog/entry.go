package catalog

import (
	"encoding/binary"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// Entry is one name in a version.
type Entry struct {
	Path string
	folder.Meta
	// Content is the file's authoritative node.
	Content Ref
	Lineage
}

// Lineage places a file's content in its history.
type Lineage struct {
	// Revision counts the changes of content since the name appeared.
	Revision uint32
	// Group is the version in which the file was last stored in full.
	Group uint32
	// Since is the version that brought this content, and Cost the sealed bytes it added.
	Since uint32
	Cost  uint64
}

// NextLineage is the lineage of new content that version gives a name.
// A groupSize of 0 never starts a second group.
func NextLineage(earlier *Entry, version, groupSize uint32) Lineage {
	next := Lineage{Group: version, Since: version}
	if earlier != nil && earlier.Kind == folder.File {
		next.Revision = earlier.Revision + 1
		if groupSize == 0 || next.Revision%groupSize != 0 {
			next.Group = earlier.Group
		}
	}
	return next
}

// StartsGroup reports whether the content depends on no earlier content of the file.
func (l Lineage) StartsGroup() bool { return l.Group == l.Since }

// Epoch is 0 in a file's first group, which shares chunks with every file. A later
// group's epoch is the version it began in, which no earlier chunk can have.
func (l Lineage) Epoch(groupSize uint32) uint32 {
	if groupSize == 0 || l.Revision < groupSize {
		return 0
	}
	return l.Group
}

// Within reports whether path is root or lies under it. Every path lies under "".
func Within(path, root string) bool {
	rest, found := strings.CutPrefix(path, root)
	return found && (root == "" || rest == "" || rest[0] == '/')
}

// TornMark is the link target of a file that changed while it was read. A file has no other use for that field.
const TornMark = "changed while it was read"

// Torn reports whether the entry is a file whose content may mix several states.
func (e *Entry) Torn() bool { return e.Kind == folder.File && e.Target != "" }

// Same reports whether two entries are equal in every field.
func (e *Entry) Same(other *Entry) bool { return string(e.append(nil)) == string(other.append(nil)) }

func (e *Entry) append(to []byte) []byte {
	to = appendString(to, e.Path)
	to = appendNumbers(to, uint64(e.Kind), uint64(e.Mode), uint64(e.UID), uint64(e.GID), uint64(e.ModNsec))
	to = binary.AppendVarint(to, e.ModSec)
	to = appendString(appendString(to, e.Target), e.LinkTo)
	to = appendNumbers(to, uint64(len(e.Xattrs)))
	for _, attr := range e.Xattrs {
		to = appendString(appendString(to, attr.Name), string(attr.Value))
	}
	to = appendNumbers(to, uint64(e.Revision), uint64(e.Group), uint64(e.Since), e.Cost, e.Content.Size)
	if e.Content.Size > 0 {
		to = append(appendNumbers(to, uint64(e.Content.Height), uint64(e.Content.Epoch)), e.Content.Hash[:]...)
	}
	return to
}

func (d *decoder) entry(keys *Keys) *Entry {
	e := &Entry{Path: d.string()}
	e.Kind, e.Mode, e.UID, e.GID, e.ModNsec = folder.Kind(d.uint8()), d.uint32(), d.uint32(), d.uint32(), d.uint32()
	e.ModSec, e.Target, e.LinkTo = d.int64(), d.string(), d.string()
	for n := d.count(); n > 0 && !d.failed; n-- {
		e.Xattrs = append(e.Xattrs, folder.Xattr{Name: d.string(), Value: []byte(d.string())})
	}
	e.Lineage = Lineage{d.uint32(), d.uint32(), d.uint32(), d.size()}
	if size := d.size(); size > 0 {
		height, epoch := uint8(d.atMost(maxHeight)), d.uint32()
		e.Content = keys.Ref(d.hash(), epoch)
		e.Content.Size, e.Content.Height = size, height
		if height == 0 && size > MaxChunk {
			d.fail()
		}
	}
	return e
}

// Leaf is the part of an entry that a receipt reveals.
type Leaf struct {
	// Salt is a keyed hash of the whole entry: it binds the other fields,
	// and keeps a neighbour's hash from confirming a guess.
	Salt    storage.Hash
	Path    string
	Kind    folder.Kind
	Content storage.Hash
	Size    uint64
}

// Leaf returns the entry's leaf in the name tree.
func (k *Keys) Leaf(e *Entry) Leaf {
	return Leaf{k.derive(useSalt, 0, e.append(nil)), e.Path, e.Kind, e.Content.Hash, e.Content.Size}
}

// Hash is the leaf's hash in the name tree and in the Huffman tree.
func (l Leaf) Hash() storage.Hash {
	fixed := binary.BigEndian.AppendUint64([]byte{byte(l.Kind)}, l.Size)
	return hashIn(domainEntry, l.Salt[:], l.Content[:], fixed, []byte(l.Path))
}
