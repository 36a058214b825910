package local

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/internal/statefile"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// SourceName is the name under which a home's provider offers its source.
const SourceName = "local"

// Source is the folder or bucket that a home's provider offers. Only the home's owner may use it, though any user of
// the machine can reach the provider.
type Source struct {
	Format   int            `json:"format"`
	Location string         `json:"location"`
	Owner    common.Address `json:"owner"`
	// These are for a bucket. Its credentials are never written here.
	S3Endpoint        string `json:"s3_endpoint,omitzero"`
	S3Region          string `json:"s3_region,omitzero"`
	S3CredentialsFile string `json:"s3_credentials,omitzero"`
	S3InstanceRole    bool   `json:"s3_instance_role,omitzero"`
}

// SourcePath is where a home notes its source.
func SourcePath(home string) string { return folderOf(home).path("source.json") }

// ReadSource returns the zero value in a home without one.
func ReadSource(home string) (Source, error) {
	source, err := statefile.Read[Source](SourcePath(home), format)
	if flaw, refused := errors.AsType[statefile.Flaw](err); refused {
		err = fmt.Errorf("%s %w; delete it, and name the source again", SourcePath(home), flaw)
	}
	return source, err
}

// Check refuses a folder that is not there, so that no home need be made for it.
func (s Source) Check() error {
	if strings.HasPrefix(s.Location, "s3://") {
		return nil
	}
	if err := source.NewFolder(s.Location).Present(); err != nil {
		return fmt.Errorf("%s: %w", display.Name(s.Location), err)
	}
	return nil
}

// Save makes it the source that the home's provider offers from its next start on. The zero Source takes that away.
func (s Source) Save(home string) error {
	if s != (Source{}) {
		s.Format = format
		return statefile.Write(SourcePath(home), s)
	}
	if err := runas.Do(SourcePath(home), os.Remove); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// offer is a source as the host is told of it.
type offer struct {
	provider.Source
	Owner common.Address
}

// offerOf leaves out a bucket that it has no credentials for, so that commands which need only the chain still work.
func (g *Guest) offerOf() (*offer, error) {
	source, err := ReadSource(g.config.Home)
	if err != nil || source.Location == "" {
		return nil, err
	}
	offered := &offer{provider.Source{Location: source.Location, Writable: true}, source.Owner}
	if strings.HasPrefix(source.Location, "s3://") {
		config := blob.S3Config{Endpoint: source.S3Endpoint, Region: source.S3Region, InstanceRole: source.S3InstanceRole}
		if offered.S3, err = g.config.CompleteS3(config, source.S3CredentialsFile); err != nil {
			g.config.Log.Warn().Err(err).Msg("the home's provider can't offer its source")
			return nil, nil
		}
	}
	return offered, nil
}
