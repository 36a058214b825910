package main

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/vault"
)

// chooseSource settles what the home's provider offers, before that starts, and returns its location or "".
// It completes the options of a new in-place vault.
func chooseSource(own *owner, paths []string, o *upOptions) (string, error) {
	s := own.settings
	saved, err := local.ReadSource(s.home.Dir)
	if err != nil {
		return "", err
	}
	hasVault, named := s.optional("vault") != "", s.cmd.Flags().Changed("in-place")
	switch {
	case !named && (saved.Location == "" || !hasVault):
		if o.scanSchedule != "" || s.cmd.Flags().Changed("profile") {
			return "", fault.Usagef("--profile and --scan-schedule go with --in-place")
		} else if saved.Location == "" {
			return "", nil
		}
		return "", local.Source{}.Save(s.home.Dir) // An earlier run did not get as far as its vault.
	case len(paths) > 0:
		return "", fault.Usagef("an in-place vault stores no paths; give another --home for a backup")
	case named && strings.TrimSpace(o.source) == "":
		return "", fault.Usagef("--in-place is empty")
	}
	if err := o.completeInPlace(s); err != nil {
		return "", err
	}
	chosen, err := o.namedSource(s, saved)
	if err != nil {
		return "", err
	}
	if hasVault && saved.Location != "" && !isSameSource(saved.Location, chosen.Location) {
		return "", fault.Usagef("this home audits %s; give another --home for a second source. If that one has moved, correct it in %s",
			display.Name(saved.Location), display.Name(local.SourcePath(s.home.Dir)))
	} else if hasVault && saved.Location == "" {
		if err := requireInPlace(s); err != nil {
			return "", err
		}
	} else if hasVault {
		chosen.Location = saved.Location
	} else if err := chosen.Check(); err != nil {
		return "", err
	}
	secret, err := s.home.Keys.MakeOwner()
	if err != nil {
		return "", err
	}
	if chosen.Owner = crypto.PubkeyToAddress(vault.Secret(secret).Account().PublicKey); chosen != saved {
		err = chosen.Save(s.home.Dir)
	}
	return chosen.Location, err
}

// completeInPlace takes the excludes of a put for those of the vault.
func (o *upOptions) completeInPlace(s *settings) error {
	if name := s.firstGiven(walkSwitches); name != "" {
		return fault.Usagef("--%s is for paths that are stored, and does not apply to an in-place vault", name)
	}
	o.vault.Source = local.SourceName
	for _, file := range o.owner.PutOptions.ExcludeFiles {
		lines, err := textfile.ReadLines(file)
		if err != nil {
			return fault.Usagef("read the exclude file: %w", err)
		}
		for _, line := range lines {
			o.vault.Exclude = append(o.vault.Exclude, line.Text)
		}
	}
	o.vault.Exclude = append(o.vault.Exclude, o.owner.PutOptions.Exclude...)
	return checkKindOptions(s, &o.vault)
}

// namedSource is the saved source with what this run says of it.
func (o *upOptions) namedSource(s *settings, source local.Source) (_ local.Source, err error) {
	if o.source != "" {
		if source.Location, err = parseLocation(s, "in-place", home.ExpandTilde(strings.TrimSpace(o.source), s.getenv)); err != nil {
			return source, err
		}
	}
	if !isBucket(source.Location) {
		return source, operator.CheckApart(source.Location, "home", s.home.Dir)
	}
	o.s3.Endpoint, o.s3.Region = cmp.Or(o.s3.Endpoint, source.S3Endpoint), cmp.Or(o.s3.Region, source.S3Region)
	o.s3.InstanceRole = o.s3.InstanceRole || source.S3InstanceRole
	if o.s3.credentialsFile = cmp.Or(o.s3.credentialsFile, source.S3CredentialsFile); o.s3.credentialsFile != "" {
		if source.S3CredentialsFile, err = filepath.Abs(o.s3.credentialsFile); err != nil {
			return source, err
		}
	}
	config, err := o.s3.complete(s)
	source.S3Endpoint, source.S3Region, source.S3InstanceRole = config.Endpoint, config.Region, config.InstanceRole
	return source, err
}

func isSameSource(saved, named string) bool {
	if isBucket(saved) || isBucket(named) {
		return strings.TrimRight(saved, "/") == strings.TrimRight(named, "/")
	}
	return saved == named || folder.RealPath(saved) == folder.RealPath(named)
}

// requireInPlace lets a home whose note of its source was deleted be given the source again.
func requireInPlace(s *settings) error {
	if id, err := anchor.ParseVaultID(s.optional("vault")); err == nil {
		if scanned, _ := health.ScanNoteIn(s.home.Dir, id).Read(); scanned.Format != 0 {
			return nil
		}
	}
	return fault.Usagef("the home %s has a backup already; give another --home for a vault in place", display.Name(s.home.Dir))
}
