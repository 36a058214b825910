package vault

import (
	"context"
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
	// OneFileSystem leaves out what is mounted under a path. ExcludeCaches leaves out what a folder with a CACHEDIR.TAG holds.
	OneFileSystem, ExcludeCaches bool
	// IgnoreCtime takes a file for unchanged though its change time has moved.
	IgnoreCtime bool
}

// walk says what a walk leaves out. onMount hears of each file system that OneFileSystem keeps it from.
func (o PutOptions) walk(excludes *folder.Excludes, home string, onMount func(path string)) folder.WalkOptions {
	walk := folder.WalkOptions{Excludes: excludes, ExcludeCaches: o.ExcludeCaches, LeaveOut: []string{home}}
	if o.OneFileSystem {
		walk.OtherFileSystem = onMount
	}
	return walk
}

// Problem names a path that could not be read, or restored, and why.
type Problem struct {
	Path string
	Err  error
}

// Put stores each path under its base name as a new version; other names stay.
// If some files could not be read, it stores the rest and returns ErrPartial with the Result.
// Such a file keeps the content that it had in the version before.
func (v *Vault) Put(ctx context.Context, paths []string, options PutOptions) (Result, error) {
	return v.putPaths(ctx, paths, options, v.write)
}

func (v *Vault) putPaths(ctx context.Context, paths []string, options PutOptions, write writeFunc) (_ Result, err error) {
	p := put{options: options}
	if p.roots, err = putRoots(paths, options.As, v.config.Home); err != nil {
		return Result{}, err
	}
	if p.excludes, err = folder.NewExcludes(options.Exclude, options.ExcludeFiles); err != nil {
		return Result{}, err
	}
	result, err := write(ctx, anchor.KindPut, p.build)
	if err != nil {
		return result, err
	}
	for _, message := range p.excludes.Unmatched() {
		v.log.Warn().Msg(message)
	}
	return p.report(result)
}

// put moves files one way through these stages, of which the first five run at the same time:
//
//	scan    treeReader walks each root beside its old entries, and opens what may have changed
//	cut     ingest.read cuts a file into chunks
//	seal    ingest.seal hashes the chunks and encrypts the new ones, on all cores
//	pack    blobWriter lays them in packs, with the nodes of each file's tree
//	upload  packstore.Writer adds parity and tags, and sends each pack to every replica
//	check   lossCheck holds the new version against the one before
//	commit  Vault.attempt writes the log and anchors it
type put struct {
	options  PutOptions
	roots    []putRoot
	excludes *folder.Excludes

	// These are the results of the latest attempt.
	tally  *putTally
	losses *lossCheck
}

type putTally struct {
	files, read int
	bytes       int64
	problems    []Problem
	// mounts are where other file systems were left out.
	mounts []string
	// paused is the time spent waiting for files to hold still.
	paused time.Duration
}

func (p *put) build(u *update) error {
	parents, err := missingParents(u.base, p.roots[0].name)
	if err != nil {
		return err
	}
	editor, err := u.startVersion(parents...)
	if err != nil {
		return err
	}
	if err := runIngest(u, func(in *ingest) error { return p.scan(u, in, editor) }); err != nil {
		return err
	}
	if err := u.finishVersion(editor, nil); err != nil {
		return err
	}
	if p.losses, err = checkForLoss(u, p.roots); err != nil {
		return err
	}
	return warnOfCoveredFiles(u, p.tally.mounts)
}

// warnOfCoveredFiles finds a folder that was stored until a disk was mounted on it. It may be too small a part of its name to be suspect.
func warnOfCoveredFiles(u *update, mounts []string) error {
	for _, path := range mounts {
		before, err := u.base.names().Total(u.base.latest().Names.Hash, path)
		if err != nil {
			return err
		} else if before.Files > 0 {
			u.log.Warn().Str("path", display.Name(path)).Msgf("version %d has %s here, and the next has none, since this is another file system",
				u.base.latest().Number, display.Count(int(before.Files), "file"))
		}
	}
	return nil
}

func (p *put) scan(u *update, in *ingest, editor *catalog.Editor) error {
	p.tally = &putTally{}
	for _, root := range p.roots {
		if err := (&treeReader{update: u, options: p.options, in: in, editor: editor, tally: p.tally}).read(root, p.excludes); err != nil {
			return err
		}
	}
	return nil
}

func (p *put) report(result Result) (Result, error) {
	p.losses.report(&result)
	result.Files, result.Bytes, result.ReadFiles, result.Problems = p.tally.files, p.tally.bytes, p.tally.read, p.tally.problems
	for _, path := range p.tally.mounts {
		result.Warnings = append(result.Warnings, Warning{Name: path, Mount: true})
	}
	if len(result.Problems) > 0 && p.losses.update.dryRun {
		return result, fault.Partialf("%s could not be read in full; a put would store the rest", display.Count(len(result.Problems), "path"))
	} else if len(result.Problems) > 0 {
		return result, fault.Partialf("%s could not be read in full; the rest is stored", display.Count(len(result.Problems), "path"))
	}
	return result, nil
}
