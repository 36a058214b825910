package vault

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
	"github.com/holdfast-audit/holdfast/storage"
)

// salvage saves the chunks of packs that can't be made whole. It looks for the lost ones in the local copies under
// from, and reports whether it found any. It drops each pack once all that is needed of it lies in a new one.
func salvage(u *update, surveyed snapshot, survey *packstore.Survey, broken map[storage.PackID]bool, from []string) (found bool, _ error) {
	plan, err := newRepacking(u.base, u.base.versions)
	if err != nil {
		return false, err
	}
	u.atEnd(plan.close)
	c, err := u.base.movedTo(u.base.ctx, surveyed)
	if err != nil {
		return false, err
	}
	lost, err := damagedChunks(c, survey)
	if err != nil {
		return false, err
	}
	search := &chunkSearch{update: u, wanted: map[storage.Hash][]catalog.Ref{}}
	for id, chunk := range lost {
		if at, _, err := plan.live.Find(id); err != nil {
			return false, err
		} else if chunk.source != "" || packstore.Location(at) != chunk.at {
			delete(lost, id)
		} else {
			search.wanted[chunk.ref.Hash] = append(search.wanted[chunk.ref.Hash], chunk.ref)
		}
	}
	if err := search.run(from, lost); err != nil {
		return false, err
	}
	plan.packs = broken
	for _, chunk := range lost {
		if _, stillLost := search.wanted[chunk.ref.Hash]; stillLost {
			delete(plan.packs, chunk.at.Pack)
		}
	}
	if !search.found && len(plan.packs) == 0 {
		return false, nil
	}
	return search.found, plan.run(u)
}

// chunkSearch looks for lost chunks in local files, and stores each that it finds.
type chunkSearch struct {
	update *update
	wanted map[storage.Hash][]catalog.Ref
	found  bool
}

func (s *chunkSearch) run(roots []string, lost map[catalog.ID]damagedChunk) error {
	if len(roots) == 0 {
		return nil
	}
	files, err := filesWith(s.update.base, lost)
	if err != nil {
		return err
	}
	for _, root := range roots {
		for _, file := range slices.Backward(files) {
			if err := s.tryOffsets(root, file); err != nil {
				return err
			}
		}
	}
	for _, root := range roots {
		if err := s.scan(root); err != nil && !errors.Is(err, errAllFound) {
			return err
		}
	}
	return nil
}

// offer stores a candidate if it is a lost chunk.
func (s *chunkSearch) offer(plain []byte) error {
	hash := catalog.HashChunk(plain)
	for _, ref := range s.wanted[hash] {
		if err := s.update.blobs.addChunk(ref, catalog.Seal(nil, ref.Key, plain)); err != nil {
			return err
		}
		s.found = true
	}
	delete(s.wanted, hash)
	return nil
}

// tryOffsets reads a file's lost chunks from where they were. That is quick, and finds those that an edit cut.
// The root may be the folder that was stored, the one above it, or the file itself.
func (s *chunkSearch) tryOffsets(root string, damaged DamagedFile) error {
	c := s.update.base
	version, err := c.find(damaged.Version)
	if err != nil || len(s.wanted) == 0 {
		return err
	}
	entry, err := c.findFile(version, damaged.Path)
	if err != nil {
		return err
	}
	_, inside, _ := strings.Cut(damaged.Path, "/")
	for _, path := range []string{filepath.Join(root, damaged.Path), filepath.Join(root, inside), root} {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue
		}
		file, err := os.Open(path)
		if err != nil {
			continue // The scan names it.
		}
		err = catalog.WalkFile(c, entry.Content, func(ref catalog.Ref, offset uint64) (bool, error) {
			if s.wanted[ref.Hash] == nil {
				return true, nil
			}
			plain := make([]byte, ref.Size)
			if n, _ := file.ReadAt(plain, int64(offset)); n < len(plain) {
				return false, nil
			}
			return false, s.offer(plain)
		})
		if err := errors.Join(err, file.Close()); err != nil {
			return err
		}
	}
	return nil
}

var errAllFound = errors.New("every lost chunk was found")

// scan cuts every file under root, which finds chunks in files that were renamed or changed elsewhere.
func (s *chunkSearch) scan(root string) error {
	u := s.update
	skip := func(path string, err error) {
		u.log.Warn().Err(err).Str("path", display.Name(path)).Msg("could not read a local file")
	}
	chunker, buffer := u.base.keys.Chunker(), make([]byte, pipeline.BatchBytes)
	return folder.Walk(u.base.ctx, root, "from", folder.WalkOptions{LeaveOut: []string{u.home}, Problem: skip}, func(item *folder.Item) error {
		if len(s.wanted) == 0 {
			return errAllFound
		}
		if item.Kind != folder.File {
			return nil
		}
		file, err := item.Open()
		if err != nil {
			skip(item.Path, err)
			return nil
		}
		defer func() { _ = file.Close() }()
		if err = cutAll(u.base.ctx, chunker, localFile{file}, buffer, s.offer); errors.As(err, new(unreadable)) {
			skip(item.Path, err)
			return nil
		}
		return err
	})
}

func cutAll(ctx context.Context, chunker *catalog.Chunker, file localFile, buffer []byte, visit func([]byte) error) error {
	for uncut, ended := 0, false; !ended && ctx.Err() == nil; {
		n, err := fill(file, buffer[uncut:])
		if ended = errors.Is(err, io.EOF); err != nil && !ended {
			return err
		}
		chunks, rest := chunker.Split(buffer[:uncut+n], ended)
		for _, chunk := range chunks {
			if err := visit(chunk); err != nil {
				return err
			}
		}
		// Once a chunk of zeros has been offered, the rest of a hole has nothing new.
		if len(chunks) > 0 && bytes.Equal(chunks[len(chunks)-1], chunker.ZeroChunk()) {
			if _, err := file.SkipHole(int64(len(rest)), int64(len(chunker.ZeroChunk())), math.MaxInt64); err != nil {
				return err
			}
		}
		uncut = copy(buffer, rest)
	}
	return ctx.Err()
}
