// Package archive gives a home its copy of the chain's record, which outlasts the node's logs. What the copy lacks of a
// vault's terms and updates, it asks of the providers. Package anchor checks all of it against the contract's state.
package archive

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/vault"
)

// In is the archive of a home. By itself it asks no provider.
func In(home string) anchor.Archive {
	return anchor.Archive{
		Store: folder(filepath.Join(home, "record")),
		// A home that an earlier release made has these notes, and no archive.
		Noted: func(id common.Hash) (anchor.Vault, bool) { return replica.LastSeen(home, id) },
	}
}

// OfOwner is In, and asks a vault's provider: where the settings say that it is, or else where its terms do.
func OfOwner(config vault.Config) anchor.Archive {
	link := api.Config{Key: config.Account(), CAFile: config.ProviderCA, Patience: config.Patience}
	return asking(config.Home, link, func(id common.Hash, terms anchor.Terms) []string {
		noted, _ := note.Format{Keys: secret.KeysOf(secret.Secret(config.Secret), config.Writer)}.OpenNote(terms) // It stays empty without the terms.
		return []string{config.MovedReplicas[id], config.ProviderURL, noted.URL}
	})
}

// OfAuditor is In, and asks the providers that the auditor's grants name.
func OfAuditor(home string, config auditor.Config) anchor.Archive {
	return asking(home, api.Config{Key: config.Key, CAFile: config.ProviderCA}, func(id common.Hash, _ anchor.Terms) (urls []string) {
		for _, v := range config.Vaults {
			if v.ID == id {
				urls = append(urls, v.Provider)
			}
		}
		return urls
	})
}

// asking fetches from the first of a vault's URLs that gives an answer.
func asking(home string, link api.Config, urls func(common.Hash, anchor.Terms) []string) anchor.Archive {
	archive := In(home)
	archive.Fetch = func(ctx context.Context, contract common.Address, id common.Hash, terms anchor.Terms, from uint64) ([]byte, error) {
		link := link
		link.Contract = contract
		failure := errors.New("none is known")
		for i, url := range slices.Compact(slices.DeleteFunc(urls(id, terms), func(url string) bool { return url == "" })) {
			export, err := fetch(ctx, link, url, id, from)
			if err == nil {
				return export, nil
			} else if i == 0 {
				failure = err
			}
		}
		return nil, failure
	}
	return archive
}

func fetch(ctx context.Context, link api.Config, url string, id common.Hash, from uint64) ([]byte, error) {
	link.URL = url
	client, err := api.NewClient(link)
	if err != nil {
		return nil, err
	}
	defer client.Close()
	return client.Vault(id).Updates(ctx, from)
}

type folder string

func (f folder) path(name string) string { return filepath.Join(string(f), filepath.FromSlash(name)) }

func (f folder) Load(_ context.Context, name string) ([]byte, error) {
	data, err := os.ReadFile(f.path(name))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

func (f folder) Save(_ context.Context, name string, data []byte) error {
	return durable.WriteFile(f.path(name), data)
}
