package cache

import (
	"fmt"
	"os"

	"github.com/holdfast-audit/holdfast/internal/runas"
)

// Scratch is a file without a name, so that it goes with its process however that ends.
type Scratch struct {
	*os.File
	// named is set on a system that can't remove an open file.
	named bool
}

// NewScratch makes an empty one on the cache's disk. The system's temporary folder may be in memory.
func (c Dir) NewScratch() (scratch *Scratch, _ error) {
	err := runas.Do(string(c), func(folder string) error {
		file, err := Dir(folder).createTemp()
		if err == nil {
			scratch = &Scratch{file, os.Remove(file.Name()) != nil}
		}
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("write to the cache: %w", err)
	}
	return scratch, nil
}

// Discard frees its room.
func (s *Scratch) Discard() {
	if _ = s.Close(); s.named {
		_ = os.Remove(s.Name()) // Or else Sweep does.
	}
}
