package blob

import (
	"bytes"
	"crypto/rand"
	"os"
	"path/filepath"
	"testing"
)

func TestBulkWritesOfAnyLengthAndAlignmentAreWhole(t *testing.T) {
	data := make([]byte, 3*slabSize)
	_, _ = rand.Read(data)
	for shift, size := range []int{bulkSize - 1, bulkSize, bulkSize + 1, slabSize, slabSize + directGrid - 1, 2*slabSize + directGrid + 512} {
		file, err := os.Create(filepath.Join(t.TempDir(), "object"))
		if err != nil {
			t.Fatal(err)
		}
		want := data[shift:][:size]
		if err := writeAll(file, want); err != nil || file.Close() != nil {
			t.Fatalf("write %d bytes: %v", size, err)
		}
		if got, err := os.ReadFile(file.Name()); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%d bytes came back as %d others: %v", size, len(got), err)
		}
	}
}
