package provider

import (
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/s3client"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/provider/internal/sources"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Source is a folder or a bucket whose objects another tool keeps, and which in-place vaults audit where they are.
type Source struct {
	// Location is a folder's path, or s3://bucket/prefix. It need not be there when the provider starts.
	Location string
	// S3 says how to reach a bucket.
	S3 blob.S3Config
	// Writable lets an owner's repair put mended objects back. Nothing else is ever written.
	Writable bool
}

func openSources(config Config) (*sources.Registry, error) {
	var offers []*sources.Offer
	for name, offered := range config.Sources {
		offer := &sources.Offer{Source: source.NewFolder(offered.Location), Name: name, Writable: offered.Writable}
		if strings.HasPrefix(offered.Location, "s3://") {
			bucket, err := source.NewBucket(offered.Location, s3client.Config(offered.S3))
			if err != nil {
				return nil, fault.Usagef("source %s: %w", name, err)
			}
			offer.Source = bucket
		}
		offers = append(offers, offer)
	}
	registry := sources.New(offers)
	if config.SourceOwners != nil || config.Tenants != nil {
		registry.SetOwners(config.SourceOwners)
	}
	return registry, nil
}

// SetSourceOwners replaces the lists of who may use each source. An owner who loses one can no longer read it,
// and the rounds of its vaults there are missed.
func (s *Server) SetSourceOwners(owners map[string][]common.Address) { s.sources.SetOwners(owners) }
