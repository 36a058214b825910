package inplace

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/vault"
)

// maxNote is the most bytes that the contract takes in a note.
const maxNote = 1024

// Options are fixed when a vault is created.
type Options struct {
	// Options' GroupSize and Order are for backups, and are not used.
	vault.Options
	// Source is the name under which the provider offers the objects.
	Source string
	// Profile is restic, borg, bagit or plain. By default the source's layout decides.
	Profile string
	// Exclude has globs of names to leave out, as in .gitignore.
	Exclude []string
}

// Check refuses options that no source could have.
func (o Options) Check() error {
	if err := o.Options.Check(); err != nil {
		return err
	} else if o.Lock != 0 {
		return fault.Usagef("an in-place vault can't be locked: its own tool deletes the objects, and no provider can stop that")
	} else if o.Scheme.TagSize() == 0 {
		return fault.Usagef("the %s scheme stores tags in place of the data, so it can't audit objects in place: choose compact or bls", o.Scheme)
	}
	if name := cmp.Or(o.Profile, profile.Auto); !slices.Contains(profile.Names, name) {
		return fault.Usagef("there is no profile %q: choose one of %s", name, strings.Join(profile.Names, ", "))
	}
	_, err := folder.NewExcludes(o.Exclude, nil)
	return err
}

// settings stand encrypted in the vault's terms, so that the secret and the chain are enough to recover.
type settings struct {
	Family  common.Hash `json:"family"`
	URL     string      `json:"url"`
	Source  string      `json:"source"`
	Profile string      `json:"profile"`
	Parity  float64     `json:"parity"`
	Exclude []string    `json:"exclude,omitempty"`
}

// Created describes a new vault.
type Created struct {
	anchor.Receipt
	ID      common.Hash
	Profile string
}

// Create makes a vault at config.ProviderURL, ignoring config.ID. It sends no transaction unless the source is there.
func Create(ctx context.Context, config vault.Config, options Options) (created Created, err error) {
	if err := options.Check(); err != nil {
		return created, err
	}
	terms := anchor.Terms{
		Salt: replica.NewSalt(), Scheme: uint8(options.Scheme), Window: options.Window, MinInterval: options.MinInterval,
		MaxSamples: uint32(options.MaxSamples), MaxGap: options.MaxGap, Notice: options.Notice,
	}
	config.ID = anchor.VaultID(crypto.PubkeyToAddress(config.Secret.Account().PublicKey), terms.Salt)
	v, err := Open(config)
	if err != nil {
		return created, err
	}
	defer v.Close()
	client, err := api.NewClient(api.Config{URL: config.ProviderURL, Key: config.Secret.Account(), CAFile: config.ProviderCA, Patience: config.Patience})
	if err != nil {
		return created, err
	}
	defer client.Close()
	warnIfExposed(client.URL(), config.Log)
	s := settings{Family: terms.Salt, URL: client.URL(), Source: options.Source, Parity: options.Parity, Exclude: options.Exclude}
	if s.Profile, err = chooseProfile(ctx, remoteCopy{client.Source(s.Source)}, options.Profile); err != nil {
		return created, err
	}
	if terms.Note, err = formatOf(config).Seal(note.InPlace, terms.Salt, terms.Salt, s); err != nil {
		return created, err
	} else if over := len(terms.Note) - maxNote; over > 0 {
		return created, fault.Usagef("the excludes are kept on chain with the vault's terms, and are about %d bytes too long for that", over)
	}
	receipt, err := v.owner.Create(ctx, terms, 0)
	return Created{receipt, config.ID, s.Profile}, err
}

func warnIfExposed(address string, log zerolog.Logger) {
	if parsed, err := url.Parse(address); err == nil && parsed.Scheme == "http" && !api.IsLoopback(parsed.Hostname()) {
		log.Warn().Msg("this provider speaks plain HTTP, so whoever sees the connection can read the objects and their names; give it a TLS certificate")
	}
}

// chooseProfile refuses a tool's profile for a source of another layout, whose files it would take for churn.
func chooseProfile(ctx context.Context, remote remoteCopy, asked string) (string, error) {
	firstAfter := func(name string) (string, error) {
		page, err := remote.List(ctx, name, 1)
		if len(page.Objects) == 0 {
			return "", err
		}
		return page.Objects[0].Name, nil
	}
	if _, err := firstAfter(""); err != nil || asked == profile.Plain {
		return asked, err
	}
	found, err := profile.Detect(ctx, readerOf(remote), firstAfter)
	if err == nil && asked != "" && asked != profile.Auto && asked != found {
		err = fault.Usagef("the source does not have the layout of the profile %s, but that of %s; it must be the repository or the bag itself", asked, found)
	}
	return found, err
}
