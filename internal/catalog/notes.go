package catalog

import (
	"encoding/binary"
	"maps"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/storage"
)

// Notes are what the log says besides blobs and versions. They travel as the ids of packs with no
// blobs, which a reader that knows no notes passes over. The zero value holds none.
type Notes struct {
	// Verdicts are by version. A version without one was written by a release that judged none.
	Verdicts map[uint32]Verdict
	// Origins are by stored name. The zero Origin takes back an earlier one.
	Origins map[string]Origin
}

// Verdict lists what a version lost of the one before it.
type Verdict struct {
	// Written is the version's own, which a prune may drop.
	Written int64
	Losses  []Loss
}

// Cause says how a version lost data. The values are part of the format.
type Cause uint8

// The causes of a Loss.
const (
	// Shrunk is a put after which most of a stored name's files or bytes are gone.
	Shrunk Cause = iota + 1
	// Replaced is a put that overwrote files with those of another path or machine.
	Replaced
	// Removed is an rm of most of the vault.
	Removed
	// Torn is a put that replaced a whole file by one that changed while it was read.
	Torn
)

// Loss is one stored name that a version lost data under. For Torn it is a file, and for Removed it is "".
type Loss struct {
	Cause Cause
	Name  string
}

// Origin says where a stored name was read from.
type Origin struct {
	// Host is the machine's name, Machine a hash of its id, and Home a random id of the home.
	Host, Machine, Home string
	// Path is absolute, and Real has its symlinks resolved too. Both are empty for a stream.
	Path, Real string
	// Version is the one that the put made.
	Version uint32
}

const (
	noteVerdict = 1 + iota
	noteOrigin
)

// SetVerdict notes a version's verdict.
func (n *Notes) SetVerdict(version uint32, verdict Verdict) {
	if n.Verdicts == nil {
		n.Verdicts = map[uint32]Verdict{}
	}
	n.Verdicts[version] = verdict
}

// SetOrigin notes a name's origin.
func (n *Notes) SetOrigin(name string, origin Origin) {
	if n.Origins == nil {
		n.Origins = map[string]Origin{}
	}
	n.Origins[name] = origin
}

// Add takes over later notes.
func (n *Notes) Add(later Notes) {
	for version, verdict := range later.Verdicts {
		n.SetVerdict(version, verdict)
	}
	for name, origin := range later.Origins {
		n.SetOrigin(name, origin)
	}
}

// For returns the notes that a log with only these versions has use for.
func (n Notes) For(kept []Version) (needed Notes) {
	for _, version := range kept {
		if verdict, judged := n.Verdicts[version.Number+1]; judged {
			needed.SetVerdict(version.Number+1, verdict)
		}
	}
	for name, origin := range n.Origins {
		// Only its note tells a removed name inside a folder from its neighbours, whose history is another.
		if origin != (Origin{}) || strings.Contains(name, "/") {
			needed.SetOrigin(name, origin)
		}
	}
	return needed
}

// maxNoteBytes keeps a note within a pack however badly it compresses, so that it can always be written again.
const maxNoteBytes = 1 << 20

// Fit reports whether every note is within that bound.
func (n Notes) Fit() bool {
	return !slices.ContainsFunc(n.encode(), func(note []byte) bool { return len(note) > maxNoteBytes })
}

// MoreTorn ends a verdict that had no room to name every torn file.
var MoreTorn = Loss{Cause: Torn}

// Shortened leaves out the losses that a note has no room for, torn files first. Any one of the others holds the version before.
func (v Verdict) Shortened() Verdict {
	const numbers = 4 * binary.MaxVarintLen64
	room, all := maxNoteBytes-2*numbers, v.Losses
	v.Losses = nil
	for _, torn := range []bool{false, true} {
		for _, loss := range all {
			if size := len(loss.Name) + numbers; (loss.Cause == Torn) == torn && size <= room {
				v.Losses, room = append(v.Losses, loss), room-size
			}
		}
	}
	if len(v.Losses) < len(all) {
		v.Losses = append(v.Losses, MoreTorn)
	}
	return v
}

// AppendNotes appends notes to a segment.
func AppendNotes(segment []byte, notes Notes) []byte {
	return appendAsPacks(segment, slices.Concat(notes.encode()...))
}

func (n Notes) encode() (encoded [][]byte) {
	for _, version := range slices.Sorted(maps.Keys(n.Verdicts)) {
		verdict := n.Verdicts[version]
		note := binary.AppendVarint(appendNumbers(nil, noteVerdict, uint64(version)), verdict.Written)
		note = appendNumbers(note, uint64(len(verdict.Losses)))
		for _, loss := range verdict.Losses {
			note = appendString(appendNumbers(note, uint64(loss.Cause)), loss.Name)
		}
		encoded = append(encoded, appendString(nil, string(note)))
	}
	for _, name := range slices.Sorted(maps.Keys(n.Origins)) {
		o, note := n.Origins[name], appendNumbers(nil, noteOrigin)
		for _, field := range []string{name, o.Host, o.Machine, o.Home, o.Path, o.Real} {
			note = appendString(note, field)
		}
		encoded = append(encoded, appendString(nil, string(appendNumbers(note, uint64(o.Version)))))
	}
	return encoded
}

func appendAsPacks(segment, encoded []byte) []byte {
	for piece := range slices.Chunk(encoded, len(storage.PackID{})) {
		var id storage.PackID
		copy(id[:], piece)
		segment = appendNumbers(append(appendNumbers(segment, itemPack), id[:]...), 0)
	}
	return segment
}

// read passes over padding, which reads as empty notes, and over kinds and fields that a later release may add.
func (n *Notes) read(encoded []byte) error {
	all := decoder{rest: encoded}
	for all.more() {
		d := decoder{rest: []byte(all.string())}
		if !d.more() {
			continue
		}
		switch d.size() {
		case noteVerdict:
			version, verdict := d.uint32(), Verdict{Written: d.int64()}
			for count := d.count(); count > 0 && !d.failed; count-- {
				verdict.Losses = append(verdict.Losses, Loss{Cause(d.uint8()), d.string()})
			}
			n.SetVerdict(version, verdict)
		case noteOrigin:
			n.SetOrigin(d.string(), Origin{d.string(), d.string(), d.string(), d.string(), d.string(), d.uint32()})
		}
		if d.failed {
			all.fail()
		}
	}
	return all.finish()
}
