package vault

import (
	"context"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// PutOptions leaves files out of a Put, or names what it stores.
type PutOptions struct {
	// Exclude holds patterns as in .gitignore, and ExcludeFiles names files of them.
	Exclude      []string
	ExcludeFiles []string
	// As is the path in the vault for the one local path, in place of its base name.
	As string
}

// Problem names a path that could not be read, or restored, and why.
type Problem struct {
	Path string
	Err  error
}

type putRoot struct {
	local, name string
	renamed     bool
}

// Put stores each path under its base name as a new version; other names stay.
// If some files could not be read, it stores the rest and returns ErrPartial with the Result.
// Such a file keeps the content that it had in the version before.
func (v *Vault) Put(ctx context.Context, paths []string, options PutOptions) (Result, error) {
	roots, err := putRoots(paths, options.As, v.home)
	if err != nil {
		return Result{}, err
	}
	excludes, err := folder.NewExcludes(options.Exclude, options.ExcludeFiles)
	if err != nil {
		return Result{}, err
	}
	var tally *putTally
	var judge *putJudge
	result, err := v.write(ctx, anchor.KindPut, func(u *update) error {
		tally = &putTally{}
		err := u.editNames(anchor.KindPut, nil, func(editor *catalog.Editor) error {
			parents, err := u.missingParents(roots[0].name)
			if err == nil {
				err = setAll(editor, parents)
			}
			if err != nil {
				return err
			}
			return u.ingest(u.ctx, func(in *ingest) error {
				for _, root := range roots {
					if err := (&treeReader{in: in, editor: editor, putTally: tally}).read(root, excludes); err != nil {
						return err
					}
				}
				return nil
			})
		})
		if err == nil {
			judge, err = judgePut(u, roots)
		}
		return err
	})
	if err != nil {
		return result, err
	}
	judge.report(&result)
	for _, message := range excludes.Unmatched() {
		v.log.Warn().Msg(message)
	}
	result.Files, result.Bytes, result.ReadFiles, result.Problems = tally.files, tally.bytes, tally.read, tally.problems
	if len(tally.problems) > 0 {
		return result, fault.Partialf("%s could not be read in full; the rest is stored", display.Count(len(tally.problems), "path"))
	}
	return result, nil
}

func putRoots(paths []string, as, home string) ([]putRoot, error) {
	if len(paths) == 0 {
		return nil, fault.Usagef("name at least one file or folder to store")
	}
	if as != "" && len(paths) > 1 {
		return nil, fault.Usagef("only one path can be stored as %s", display.Name(as))
	}
	roots := make([]putRoot, len(paths))
	for i, path := range paths {
		name, err := folder.BaseName(path)
		if err == nil && as != "" {
			name, err = storedName(as)
		}
		if err != nil {
			return nil, err
		}
		if _, err := os.Lstat(path); err != nil {
			return nil, fmt.Errorf("nothing was stored: %w", err)
		}
		if err := refuseUnstorable(path, home); err != nil {
			return nil, err
		}
		if twin := slices.IndexFunc(roots[:i], func(r putRoot) bool { return r.name == name }); twin >= 0 {
			return nil, fault.Usagef("%s and %s would both be stored as %s; store one of them under another name",
				display.Name(paths[twin]), display.Name(path), display.Name(name))
		}
		roots[i] = putRoot{path, name, as != ""}
	}
	slices.SortFunc(roots, func(a, b putRoot) int { return folder.Compare(a.name, b.name) })
	return roots, nil
}

// refuseUnstorable keeps a script from believing in a backup of what a walk would pass over.
func refuseUnstorable(path, home string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // A link that leads nowhere is stored as a link.
	}
	if !info.Mode().IsRegular() && !info.IsDir() {
		return fault.Usagef("%s is a pipe, socket or device; %w", display.Name(path), fault.PutStream.For(display.Name(path)))
	}
	if homeInfo, err := os.Stat(home); err == nil && os.SameFile(info, homeInfo) {
		return fault.Usagef("%s is Holdfast's home, which can't be stored in its own vault; %w", display.Name(path), fault.KeepExport)
	}
	return nil
}

type putTally struct {
	files, read int
	bytes       int64
	problems    []Problem
	// paused is the time spent waiting for files to hold still.
	paused time.Duration
}

// startContent gives an entry the lineage of new content.
func (u *update) startContent(entry, old *catalog.Entry) *content {
	entry.Lineage = catalog.NextLineage(old, u.nextNumber(), u.settings.GroupSize)
	return &content{epoch: entry.Epoch(u.settings.GroupSize)}
}

// finishContent builds the file's tree, on the nodes of its previous content if that is in the same group.
func (u *update) finishContent(entry, old *catalog.Entry, read *content) (err error) {
	var earlier catalog.Ref
	if !entry.StartsGroup() {
		earlier = old.Content
	}
	costBefore := u.cost
	entry.Content, err = u.fileWriter(read.epoch).Build(read.chunks, earlier)
	entry.Cost = read.cost + u.cost - costBefore
	return err
}
