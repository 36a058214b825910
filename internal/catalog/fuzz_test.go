package catalog

import (
	"bytes"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

func FuzzEntry(f *testing.F) {
	entry := fileEntry("a/\xff\n", 3)
	entry.Xattrs = []folder.Xattr{{Name: "user.x", Value: []byte{0}}}
	f.Add(entry.append(nil))
	f.Fuzz(func(t *testing.T, encoded []byte) {
		d := decoder{rest: encoded}
		first := d.entry(testKeys)
		again := decoder{rest: first.append(nil)}
		if d.finish() == nil && (!again.entry(testKeys).Same(first) || again.finish() != nil) {
			t.Errorf("%+v does not survive encoding", first)
		}
	})
}

func FuzzNodes(f *testing.F) {
	chunks := []Ref{chunkRef([]byte("a")), chunkRef([]byte("b"))}
	fileNode := Ref{Hash: hashFileNode(chunks), Size: 2, Height: 1}
	branches := []branch{testKeys.entryBranch(fileEntry("a", 0))}
	nameNode := storage.MerkleRoot(merkleLeaves(branches))
	f.Add(encodeFileNode(chunks))
	f.Add(encodeNameNode(branches))
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if got, err := decodeFileNode(fileNode, encoded); err == nil && (got[0].Hash != chunks[0].Hash || len(got) != 2) {
			t.Errorf("accepted the children %v", got)
		}
		if got, err := testKeys.decodeNameNode(nameNode, encoded); err == nil && (len(got) != 1 || !got[0].entry.Same(branches[0].entry)) {
			t.Errorf("accepted the branches %v", got)
		}
	})
}

func FuzzSegment(f *testing.F) {
	blobs := []Placed{{ID{epoch: 7}, Location{Offset: 5, Length: 90}}, {ID{}, Location{Offset: 200, Length: 1}}}
	f.Add(AppendVersion(AppendPlaced(nil, blobs), Version{Number: 2, Written: -1}))
	f.Fuzz(func(t *testing.T, segment []byte) {
		var first, second []Placed
		versions, err := ReadSegment(segment, func(p Placed) { first = append(first, p) })
		if err != nil {
			return
		}
		encoded := AppendPlaced(nil, first)
		for _, version := range versions {
			encoded = AppendVersion(encoded, version)
		}
		again, err := ReadSegment(encoded, func(p Placed) { second = append(second, p) })
		if err != nil || !slices.Equal(first, second) || !slices.Equal(versions, again) {
			t.Errorf("the segment does not survive encoding: %v", err)
		}
	})
}

func FuzzHead(f *testing.F) {
	segments := []Locator{{Location: Location{Offset: 1 << 31, Length: 1 << 31}}}
	f.Add(Head{Segments: segments}.Bytes(), false)
	f.Add(Head{Runs: []Run{{Height: MaxRunHeight, Blobs: maxRunSize, Bytes: 1}}, Segments: segments}.Bytes(), true)
	f.Add(Head{Runs: []Run{{Height: MaxRunHeight + 1}}, Segments: segments}.Bytes(), true)
	f.Add(Head{Runs: make([]Run, MostRuns+1), Segments: segments}.Bytes(), true)
	f.Add(append([]byte{0}, Head{Segments: segments}.Bytes()...), true)
	f.Fuzz(func(t *testing.T, encoded []byte, hasRuns bool) {
		head, err := ParseHead(encoded, hasRuns)
		if err != nil || len(head.Segments) == 0 {
			return
		}
		if len(head.Runs) > MostRuns || len(head.Runs) > 0 != hasRuns || slices.ContainsFunc(head.Runs, func(r Run) bool { return r.Height > MaxRunHeight }) {
			t.Errorf("a head with the runs %+v was accepted", head.Runs)
		}
		if again, err := ParseHead(head.Bytes(), hasRuns); err != nil || !slices.Equal(again.Runs, head.Runs) || !slices.Equal(again.Segments, head.Segments) {
			t.Errorf("%+v came back as %+v: %v", head, again, err)
		}
		pointer := Pointer{Generation: 1<<63 - 1, Head: head.Segments[0], HasRuns: hasRuns, Undone: uint32(len(head.Segments) - 1)}
		sealed := pointer.Seal(Key{1})
		if opened, err := OpenPointer(Key{1}, sealed); err != nil || opened != pointer {
			t.Errorf("%+v came back as %+v: %v", pointer, opened, err)
		}
		sealed[0] ^= formatLog ^ formatRuns
		if _, err := OpenPointer(Key{1}, sealed); err == nil {
			t.Error("a pointer passed for one of the other format")
		}
		if _, err := OpenPointer(Key{1}, append([]byte{formatLog}, encoded...)); err == nil {
			t.Error("an unsealed pointer was accepted")
		}
	})
}

func FuzzShape(f *testing.F) {
	f.Add([]byte{1, 2, 1, 2}, []byte("abc"))
	f.Fuzz(func(t *testing.T, shape, file []byte) {
		if _, size, err := HashFile(shape, bytes.NewReader(file)); err == nil && size != uint64(len(file)) {
			t.Errorf("a file of %d bytes passed for one of %d", len(file), size)
		}
	})
}
