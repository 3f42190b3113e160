#include "frontend/gui/platform/texture.hpp"

#include <SDL.h>
#include <SDL_opengl.h>

#include <array>
#include <deque>

#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

std::deque<Texture> passing_textures;
std::size_t passing_used = 0;
GLuint sharp_program = 0;

constexpr const char* sharp_vertex_shader = R"(#version 130
uniform mat4 ProjMtx;
in vec2 Position;
in vec2 UV;
in vec4 Color;
out vec2 place;
out vec4 tint;
void main() {
    place = UV;
    tint = Color;
    gl_Position = ProjMtx * vec4(Position, 0, 1);
})";

// Blends two texels only in the one screen pixel that their seam runs through.
constexpr const char* sharp_fragment_shader = R"(#version 130
uniform sampler2D Texture;
in vec2 place;
in vec4 tint;
out vec4 colour;
void main() {
    vec2 size = vec2(textureSize(Texture, 0));
    vec2 texel = place * size;
    vec2 seam = floor(texel + 0.5);
    vec2 sharp = seam + clamp((texel - seam) / min(fwidth(texel), 1.0), -0.5, 0.5);
    colour = tint * textureLod(Texture, sharp / size, 0.0);
})";

void attach_shader(GLuint program, GLenum kind, const char* source) {
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/// It reads the vertices that ImGui has set up for its own program.
GLuint link_sharp_program(GLuint imgui_program) {
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, sharp_vertex_shader);
    attach_shader(program, GL_FRAGMENT_SHADER, sharp_fragment_shader);
    for (const char* name : {"Position", "UV", "Color"}) {
        glBindAttribLocation(program, glGetAttribLocation(imgui_program, name), name);
    }
    glLinkProgram(program);
    return program;
}

void use_sharp_program(const ImDrawList*, const ImDrawCmd*) {
    GLint imgui_program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &imgui_program);
    if (sharp_program == 0) sharp_program = link_sharp_program(imgui_program);
    GLint linked = GL_FALSE;
    glGetProgramiv(sharp_program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) return;  // the picture is merely softer

    std::array<GLfloat, 16> projection{};
    glGetUniformfv(imgui_program, glGetUniformLocation(imgui_program, "ProjMtx"), projection.data());
    glUseProgram(sharp_program);
    glUniformMatrix4fv(glGetUniformLocation(sharp_program, "ProjMtx"), 1, GL_FALSE, projection.data());
}

}  // namespace

Texture::Texture() {
    glGenTextures(1, &name_);
    glBindTexture(GL_TEXTURE_2D, name_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

Texture::~Texture() {
    glDeleteTextures(1, &name_);
}

void Texture::upload(const Image& image) {
    glBindTexture(GL_TEXTURE_2D, name_);
    if (image.width == width_ && image.height == height_) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width_, height_, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
        return;
    }
    width_ = image.width;
    height_ = image.height;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width_, height_, 0, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
}

void Texture::prepare_to_shrink() const {
    glBindTexture(GL_TEXTURE_2D, name_);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
}

ImTextureID Texture::id() const {
    return port::texture_id(name_);
}

ImTextureID passing_texture(const Image& image) {
    if (passing_used == passing_textures.size()) passing_textures.emplace_back();
    Texture& texture = passing_textures[passing_used++];
    texture.upload(image);
    return texture.id();
}

SharpPixels::SharpPixels(ImDrawList& list) : list_(list) {
    list_.AddCallback(use_sharp_program, nullptr);
}

SharpPixels::~SharpPixels() {
    list_.AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr)
}

void recycle_passing_textures() {
    passing_used = 0;
}

void release_shared_textures() {
    passing_textures.clear();
    passing_used = 0;
    glDeleteProgram(sharp_program);
    sharp_program = 0;
}

}  // namespace spritescope::gui
