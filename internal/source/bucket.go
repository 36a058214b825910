package source

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
	"net/http"
	"strings"
	"syscall"
	"time"

	"github.com/minio/minio-go/v7"

	"github.com/holdfast-audit/holdfast/internal/s3client"
)

const (
	listingPage = 1000
	// bucketMode stands in for the permissions that an object in a bucket lacks.
	bucketMode = 0o644
)

var errCold = errors.New("it is in cold storage, and can't be read until it is restored")

// Bucket is a source in S3.
type Bucket struct{ client *s3client.Client }

// NewBucket makes no request.
func NewBucket(location string, config s3client.Config) (*Bucket, error) {
	client, err := s3client.Connect(location, config, true)
	return &Bucket{client}, err
}

// Close implements Source.
func (b *Bucket) Close() { b.client.Close() }

// List implements Source.
func (b *Bucket) List(ctx context.Context, after string) iter.Seq2[Info, error] {
	return func(yield func(Info, error) bool) {
		if err := b.present(ctx); err != nil {
			yield(Info{}, err)
			return
		}
		b.list(ctx, after, listingPage)(yield)
	}
}

func (b *Bucket) list(ctx context.Context, after string, page int) iter.Seq2[Info, error] {
	return func(yield func(Info, error) bool) {
		options := minio.ListObjectsOptions{Prefix: b.client.Prefix, Recursive: true, MaxKeys: page, FetchOwner: new(false)}
		if after != "" {
			options.StartAfter = b.client.Prefix + after
		}
		for object := range b.client.ListObjectsIter(ctx, b.client.Bucket, options) {
			if object.Err != nil {
				yield(Info{}, unreachable(object.Err))
				return
			}
			name, within := strings.CutPrefix(object.Key, b.client.Prefix)
			// An empty object whose key ends with a slash is how many tools draw a folder.
			if !within || name == "" || name == after || object.Size == 0 && strings.HasSuffix(name, "/") {
				continue
			}
			info := describeObject(name, object)
			if err := CheckName(name); err != nil {
				info.Kind, info.Problem = Misnamed, err.Error()
			} else if object.StorageClass == "GLACIER" || object.StorageClass == "DEEP_ARCHIVE" {
				info.Kind, info.Problem = Cold, errCold.Error()
			}
			if !yield(info, nil) {
				return
			}
		}
		if err := ctx.Err(); err != nil {
			yield(Info{}, err) // The library ends a cancelled listing as if it were complete.
		}
	}
}

// describeObject drops the fractions of a second, which a listing has and a reply's header lacks.
func describeObject(name string, object minio.ObjectInfo) Info {
	tag := sha256.Sum256([]byte(strings.Trim(object.ETag, `"`)))
	stamp := Stamp{uint64(object.LastModified.Truncate(time.Second).UnixNano()), binary.BigEndian.Uint64(tag[:])}
	return Info{Name: name, Size: uint64(object.Size), Stamp: stamp, Mode: bucketMode}
}

func (b *Bucket) present(ctx context.Context) error {
	for _, err := range b.list(ctx, "", 16) {
		return err
	}
	return fmt.Errorf("%w: it holds no objects, as if its bucket or prefix were another", ErrAway)
}

// unreachable leaves out the server's address, which is its operator's business.
func unreachable(cause error) error {
	if reply := minio.ToErrorResponse(cause); reply.Code != "" {
		return fmt.Errorf("%w: its bucket answered %s: %s", ErrAway, reply.Code, reply.Message)
	} else if errors.Is(cause, context.Canceled) {
		return cause
	} else if errno, ok := errors.AsType[syscall.Errno](cause); ok {
		return fmt.Errorf("%w: its bucket can't be reached: %w", ErrAway, errno)
	}
	return fmt.Errorf("%w: its bucket can't be reached, or its reply broke off", ErrAway)
}

// ReadAt implements Source.
func (b *Bucket) ReadAt(ctx context.Context, name string, buffer []byte, offset uint64) (Info, error) {
	if err := CheckName(name); err != nil {
		return trouble(name, Unreadable, err), nil
	}
	ctx, cancel := s3client.Allow(ctx, int64(len(buffer)))
	defer cancel()
	return confirmMissing(func() (Info, error) {
		info, err := b.get(ctx, name, buffer, offset)
		// The library repeats a request, but not one whose body breaks off.
		for attempt := 1; errors.Is(err, errBrokeOff) && attempt < s3client.Attempts; attempt++ {
			info, err = b.get(ctx, name, buffer, offset)
		}
		switch code := minio.ToErrorResponse(err).Code; {
		case err == nil:
			return info, nil
		case code == minio.NoSuchKey:
			return trouble(name, Missing, errNoFile), nil
		case code == "InvalidObjectState":
			return trouble(name, Cold, errCold), nil
		case code == minio.AccessDenied:
			return trouble(name, Unreadable, errors.New("the bucket denies access to it")), nil
		case errors.Is(err, errNoRanges):
			return Info{}, err
		}
		return Info{}, unreachable(err)
	}, func() error { return b.present(ctx) })
}

var (
	errBrokeOff = errors.New("the reply broke off")
	errNoRanges = fmt.Errorf("%w: its S3 server does not send the ranges that it is asked for", ErrAway)
)

// get never asks with HEAD alone whether an object is there, since that reply has no body to show whose word it is.
func (b *Bucket) get(ctx context.Context, name string, buffer []byte, offset uint64) (Info, error) {
	var options minio.GetObjectOptions
	if err := options.SetRange(int64(offset), int64(offset)+int64(max(len(buffer), 1))-1); err != nil {
		return Info{}, err
	}
	body, object, header, err := b.client.GetObject(ctx, b.client.Bucket, b.client.Prefix+name, options)
	if minio.ToErrorResponse(err).StatusCode == http.StatusRequestedRangeNotSatisfiable {
		object, err = b.client.StatObject(ctx, b.client.Bucket, b.client.Prefix+name, minio.StatObjectOptions{})
		if err != nil || uint64(object.Size) > offset {
			return Info{}, errBrokeOff // It was replaced or removed meanwhile.
		}
		return describeObject(name, object), nil
	} else if err != nil {
		return Info{}, err
	}
	defer func() { _ = body.Close() }()
	if contentRange := header.Get("Content-Range"); contentRange != "" && object.Size != 0 {
		var first, last uint64
		if _, err := fmt.Sscanf(contentRange, "bytes %d-%d/%d", &first, &last, &object.Size); err != nil || first != offset {
			return Info{}, errNoRanges
		}
	} else if object.Size < 0 || offset > 0 && object.Size != 0 {
		return Info{}, errNoRanges
	}
	info := describeObject(name, object)
	if _, err := io.ReadFull(body, buffer[:min(uint64(len(buffer)), info.Size-min(offset, info.Size))]); err != nil {
		return Info{}, errBrokeOff
	}
	return info, nil
}

// Replace implements Source. The new object keeps the headers, the class, the tags and the user's metadata of the old one.
func (b *Bucket) Replace(ctx context.Context, object Info, content io.Reader) error {
	if err := CheckName(object.Name); err != nil {
		return err
	}
	key := b.client.Prefix + object.Name
	options, err := b.attributesOf(ctx, key)
	if err != nil {
		return unreachable(err)
	}
	// With an MD5 the server checks what it received, so the signature need not hash it again.
	options.SendContentMd5, options.DisableContentSha256, options.NumThreads = true, true, 1
	watched := &watchedReader{Reader: content}
	_, err = b.client.Client.PutObject(ctx, b.client.Bucket, key, watched, int64(object.Size), options)
	switch {
	case err == nil:
		return nil
	case watched.failure != nil:
		return watched.failure
	case minio.ToErrorResponse(err).Code == minio.AccessDenied:
		return errors.New("the bucket refuses to be written")
	}
	return unreachable(err)
}

// attributesOf returns what a write would take from an object besides its bytes. One that is gone has nothing.
func (b *Bucket) attributesOf(ctx context.Context, key string) (minio.PutObjectOptions, error) {
	old, err := b.client.StatObject(ctx, b.client.Bucket, key, minio.StatObjectOptions{})
	if minio.ToErrorResponse(err).StatusCode == http.StatusNotFound {
		return minio.PutObjectOptions{}, nil
	} else if err != nil {
		return minio.PutObjectOptions{}, err
	}
	options := minio.PutObjectOptions{
		ContentType: old.ContentType, ContentEncoding: old.Metadata.Get("Content-Encoding"), ContentLanguage: old.Metadata.Get("Content-Language"),
		ContentDisposition: old.Metadata.Get("Content-Disposition"), CacheControl: old.Metadata.Get("Cache-Control"), Expires: old.Expires,
		StorageClass: old.Metadata.Get("X-Amz-Storage-Class"), UserMetadata: old.UserMetadata,
	}
	// Many servers have no tags, and many keys may not read them. Neither is a reason to leave an object damaged.
	if tags, err := b.client.GetObjectTagging(ctx, b.client.Bucket, key, minio.GetObjectTaggingOptions{}); err == nil {
		options.UserTags = tags.ToMap()
	}
	return options, nil
}

// watchedReader tells a failure of the content from one of the bucket.
type watchedReader struct {
	io.Reader
	failure error
}

func (r *watchedReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		r.failure = err
	}
	return n, err
}
