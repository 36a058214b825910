package main

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"

	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// source is a tree of random files that can be computed again, so a restore can be checked after the tree has gone.
type source struct{ files, fileSize, inFolder int }

func smallFiles(files int) source { return source{files, 1 << 10, 1000} }

func largeFiles(size int64) source { return source{int(size >> 20), 1 << 20, 1} }

func (s source) folders() int { return (s.files + s.inFolder - 1) / s.inFolder }

// folder names sort as their numbers do, so that packs hold the folders in this order.
func (s source) folder(index int) string { return fmt.Sprintf("%07d", index) }

func (s source) path(file int) string {
	return filepath.Join(s.folder(file/s.inFolder), fmt.Sprint("file-", file))
}

func (s source) fill(content []byte, file int) []byte {
	var seed [32]byte
	binary.BigEndian.PutUint64(seed[:], uint64(file))
	_, _ = rand.NewChaCha8(seed).Read(content) // never fails
	return content
}

// eachFile works on all cores, each in a folder of its own.
func (b *bench) eachFile(s source, use func(path string, content []byte) error) {
	must.Do(parallel.InLanes(b.ctx, runtime.NumCPU(), s.folders(), func(_ context.Context, folder int) error {
		content := make([]byte, s.fileSize)
		for file := folder * s.inFolder; file < min(s.files, (folder+1)*s.inFolder); file++ {
			if err := use(s.path(file), s.fill(content, file)); err != nil {
				return err
			}
		}
		return nil
	}))
}

func (b *bench) write(s source) (root string) {
	root = b.newPath()
	for folder := range s.folders() {
		must.Do(os.MkdirAll(filepath.Join(root, s.folder(folder)), 0o755))
	}
	b.eachFile(s, func(path string, content []byte) error {
		return os.WriteFile(filepath.Join(root, path), content, 0o644)
	})
	return root
}

func (b *bench) expect(s source, root string) {
	b.eachFile(s, func(path string, content []byte) error {
		found, err := os.ReadFile(filepath.Join(root, path))
		if err == nil && !bytes.Equal(found, content) {
			return fmt.Errorf("%s was restored with other bytes", path)
		}
		return err
	})
}

// erase is removeAll on all cores.
func (b *bench) erase(s source, root string) {
	must.Do(parallel.InLanes(b.ctx, runtime.NumCPU(), s.folders(), func(_ context.Context, folder int) error {
		return os.RemoveAll(filepath.Join(root, s.folder(folder)))
	}))
	removeAll(root)
}
