package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// removedEvery is the share of folders that go before the prune. A pack holds sixteen, so each is left over 5% unused.
const removedEvery = 8

// growth runs the commands that touch a whole vault, once each, at a size and at a tenth of it.
func (b *bench) growth() {
	for _, p := range b.holdfasts {
		var columns []*program
		for _, files := range []int{b.growthFiles / 10, b.growthFiles} {
			columns = append(columns, b.wholeVault(p, smallFiles(files), fmt.Sprint(files, " files of 1 KiB")))
		}
		b.print(columns)
		for _, size := range []int64{b.growthBytes / 10, b.growthBytes} {
			columns = append(columns, b.wholeVault(p, largeFiles(size), display.Size(size)+" in files of 1 MiB"))
		}
		b.print(columns)
	}
}

// wholeVault never has more than two copies of the data on the disk. It returns the column that it has filled.
func (b *bench) wholeVault(p *program, files source, holds string) *program {
	if p = p.column(holds); files.files == 0 {
		return p
	}
	must.Hold(files.folders() > 1, "%s are too few to leave a prune anything to repack", holds)
	s, root := b.newStore(p, holds), b.write(files)
	defer s.remove()
	b.evict(root)
	s.measure("put", seconds, func() outcome { return s.run("put", root, "--as", scaleName) })
	b.erase(files, root)

	b.evict(s.dir)
	s.measure("get", seconds, s.restore)
	b.expect(files, s.restored(scaleName))
	b.erase(files, s.restored(scaleName))

	b.evict(s.dir)
	s.measure("audit --full", seconds, func() outcome { return s.audit("--full") })

	removal := []string{"rm"}
	for folder := 0; folder < files.folders(); folder += removedEvery {
		removal = append(removal, path.Join(scaleName, files.folder(folder)))
	}
	s.run(removal...)
	b.evict(s.dir)
	repacked := s.measure("prune", seconds, func() outcome { return s.run("prune", "--keep-last", "1", "--force") }).fields().Repacked
	must.Hold(repacked > 0, "%s: the prune repacked nothing", s.name)
	s.record("prune: repacked", megabytes, repacked/1e6)
	s.cat(s.in("owner"), files, files.inFolder)
	return p
}

// evict has the next command read a folder's files from the disk. Otherwise only the smaller vault would fit in the page cache.
func (b *bench) evict(dir string) {
	b.flush()
	must.Do(filepath.WalkDir(dir, func(file string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			err = evictFile(file)
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil // The provider has collected it.
		}
		return err
	}))
}
